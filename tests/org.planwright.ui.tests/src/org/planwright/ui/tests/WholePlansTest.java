package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.DayRange;
import org.planwright.exchange.sets.PlanSet;
import org.planwright.fixtures.Plans;
import org.planwright.model.Item;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;
import org.planwright.ui.tools.whole.Extraction;
import org.planwright.ui.tools.whole.TemplateDialog;

class WholePlansTest extends ChartTest {
    private static List<String> bars(Plan plan) {
        return Trees.allItems(plan).stream().map(Item::getText).toList();
    }

    @Test
    void theSelectionIsShiftedToADateAndABadOneIsExplained() {
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_T);

        Forms.enter("&To start on", "20270230");
        Widgets.label("To start on: There is no such day");
        Forms.retype("&To start on", "20270311");
        Ui.expect("10", Forms.text("By &days")::getText);
        Widgets.answer("OK");

        Ui.expect(Plans.march(19, 20), () -> bot.schedule(4).getTiming());
    }

    @Test
    void aPeriodIsCountedBeforeItIsDeleted() {
        Widgets.choose("Delete a Period…");
        Forms.retype("&First day", "20270306");
        Widgets.label("2 bars and memos will be deleted.");
        Widgets.answer("OK");

        Ui.expect(List.of("Step 0", "Step 1", "Step 2"), () -> bars(bot.plan()));
    }

    @Test
    void anExtractIsWrittenBeforeItIsRemovedHere() throws PlanFileException {
        DayRange period = new DayRange(null, Plans.FIRST_DAY.plusDays(2));
        Extraction extraction = new Extraction(Ui.get(() -> bot.editor().site().orElseThrow()), period, true);
        Ui.start(() -> extraction.writeTo(file.resolve("inside a file.pwplan")));
        Widgets.label("The extract was not written");
        Widgets.answer("OK");
        assertFalse(Ui.get(bot.editor()::isDirty));

        Ui.run(() -> extraction.writeTo(file.resolveSibling("early.pwplan")));

        assertEquals(
                List.of("Step 0", "Step 1"),
                bars(PlanFiles.read(file.resolveSibling("early.pwplan"), new NullProgressMonitor())
                        .plan()));
        Ui.expect(List.of("Step 2", "Step 3", "Step 4"), () -> bars(bot.plan()));
        Widgets.label("The extract was written");
        Widgets.follow("Open it");
        Ui.expect(
                List.of("Step 0", "Step 1"),
                () -> bars(((PlanEditor) Workbench.window().getActivePage().getActiveEditor())
                        .plan()
                        .document()
                        .map(PlanDocument::plan)
                        .orElse(bot.plan())));
    }

    @Test
    void aTemplateOpensAsANewPlanOnItsNewStart() {
        Ui.start(() -> TemplateDialog.open(Workbench.window().getActivePage(), file));
        Forms.retype("&New start", "20270315");
        Widgets.answer("OK");
        Widgets.label("Not saved yet");
        EditorBot copy = EditorBot.inFront();

        Ui.expect(Plans.march(15, 16), () -> copy.schedule(0).getTiming());
        Ui.expect(Plans.march(1, 2), () -> bot.schedule(0).getTiming());
    }

    @Test
    void aSetShowsItsPlansAsTheyAreWhenItIsRefreshed() throws PlanFileException {
        Path part = file.resolveSibling("part.pwplan");
        Path set = file.resolveSibling("all.pwset");
        PlanFiles.write(part, Plans.chains(1), Mode.SINGLE, new NullProgressMonitor());
        new PlanSet(List.of(part)).write(set);
        EditorBot joined = EditorBot.open(set);
        Ui.expect(List.of("1 rows", " Task 0"), joined::outline);

        PlanFiles.write(part, Plans.chains(2), Mode.SINGLE, new NullProgressMonitor());
        Widgets.follow("Refresh");
        Widgets.label("3 rows");

        Ui.expect(List.of("2 rows", " Task 0", " Task 1"), EditorBot.inFront()::outline);

        new PlanSet(List.of(part, file.resolveSibling("gone.pwplan"))).write(set);
        Widgets.follow("Refresh");
        Widgets.label("This set shows 1 of 2 plans.");
    }
}
