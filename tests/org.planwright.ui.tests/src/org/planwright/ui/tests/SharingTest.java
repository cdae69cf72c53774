package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Element;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.storage.Colleague;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanSession;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Hands;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

/** The colleague is a second session on the same file, with a thread of its own. */
@ExtendWith(Workbench.class)
class SharingTest {
    private final Hands hands = Workbench.hands();
    private final ExecutorService colleaguesThread = Executors.newSingleThreadExecutor();
    private Path file;
    private EditorBot bot;
    private PlanSession colleague;

    @BeforeEach
    void share(@TempDir Path folder) throws IOException {
        file = folder.resolve("team.pwplan");
        bot = EditorBot.open(file, Plans.chains(5), Mode.SINGLE);
        Widgets.choose("Shared Editing");
        Widgets.label("Shared · all edits saved");
        colleague = PlanFiles.open(file, "Ben", colleaguesThread, new NullProgressMonitor());
    }

    @AfterEach
    void leave() {
        colleague.close();
        colleague.closed().join();
        colleaguesThread.shutdown();
    }

    private void colleagueEdits(Consumer<PlanDocument> edit) {
        CompletableFuture.runAsync(() -> edit.accept(colleague.document()), colleaguesThread)
                .join();
    }

    private Timing colleagueSees(String id) {
        return CompletableFuture.supplyAsync(
                        () -> ((Schedule) colleague.document().index().require(id)).getTiming(), colleaguesThread)
                .join();
    }

    @Test
    void aDragReachesTheColleagueWithoutSaving() {
        hands.drag(bot.day(3, 1), bot.day(13, 1));

        Ui.expect(Plans.march(13, 14), () -> colleagueSees("s1"));
        assertFalse(Ui.get(bot.editor()::isDirty));
    }

    @Test
    void aColleaguesEditDuringMyDragIsKeptWithMine() {
        hands.hold(bot.day(3, 1), bot.day(13, 1));
        colleagueEdits(document ->
                ElementEdits.rename(document, (Linkable) document.index().require("s1"), "Review"));
        Ui.expect("Review", () -> bot.schedule(1).getText());

        hands.release();

        Ui.expect(Plans.march(13, 14), () -> colleagueSees("s1"));
        Ui.expect("Review", () -> bot.schedule(1).getText());
    }

    @Test
    void aColleaguesNewRowDoesNotDisturbMyTyping() {
        hands.click(bot.cell(2, 0));
        hands.type("Per");
        colleagueEdits(document ->
                RowEdits.addAbove(document, (Row) document.index().require("r0"), NewElements.row("First")));
        Ui.expect("First", () -> bot.outline().get(0));

        hands.enter("mit");

        Ui.expect("Permit", () -> bot.row(2).getText());
    }

    @Test
    void whatIAmTypingStaysWhenAColleagueDeletesItsRow() {
        hands.click(bot.cell(2, 0));
        hands.type("Per");
        colleagueEdits(document ->
                ElementEdits.delete(document, List.of(document.index().require("r2"))));
        Ui.expect(4, () -> bot.outline().size());

        hands.enter("mit");

        Widgets.label("has just been deleted");
        assertEquals("Permit", Ui.get(() -> ((Text) Display.getCurrent().getFocusControl()).getText()));
    }

    @Test
    void aColleaguesSelectionAndChangesAreMarked() {
        colleague.announceSelection(List.of("s3"));
        Ui.expect(List.of("Ben"), () -> bot.chart().marks().visitors(bot.schedule(3)));
        Widgets.label("Ben is here");

        AtomicBoolean highlighted = new AtomicBoolean();
        Ui.run(() -> bot.chart()
                .onViewChange(() ->
                        highlighted.compareAndSet(false, bot.chart().marks().isFresh(bot.row(0)))));
        colleagueEdits(document ->
                ElementEdits.rename(document, (Linkable) document.index().require("r0"), "Lease"));
        Ui.await(
                "the highlight to come and go",
                () -> highlighted.get() && !bot.chart().marks().isFresh(bot.row(0)));

        hands.click(bot.on("s1"));
        Ui.expect(List.of(new Colleague("Aiko", Set.of("s1"))), colleague::colleagues);
    }

    @Test
    void aColleaguesEditsLeaveMySelectionFoldingAndScrollPosition() {
        colleagueEdits(document -> document.edit("Many", () -> {
            RowEdits.indent(document, List.of((Row) document.index().require("r4")));
            IntStream.range(0, 80)
                    .forEach(i -> RowEdits.addAbove(
                            document, (Row) document.index().require(i < 40 ? "r0" : "r2"), NewElements.row("More")));
        }));
        Ui.expect(85, () -> bot.outline().size());
        Ui.run(() -> {
            bot.chart().setFolded(List.of(bot.row(3)), true);
            bot.chart().viewport().setScrollTop(38 * 32);
        });
        Point place = bot.on("s1");
        hands.click(place);

        colleagueEdits(document -> ElementEdits.delete(
                document, List.copyOf(document.plan().getRows().subList(0, 5))));

        Ui.expect(79, () -> bot.outline().size());
        assertEquals(place, bot.on("s1"));
        assertEquals(
                List.of("s1"),
                Ui.get(() -> bot.chart().selection().stream(Element.class)
                        .map(Element::getId)
                        .toList()));
    }

    @Test
    void undoTakesBackOnlyMyOwnEdit() {
        hands.drag(bot.day(3, 1), bot.day(13, 1));
        colleagueEdits(document ->
                ElementEdits.rename(document, (Linkable) document.index().require("s1"), "Review"));
        Ui.expect("Review", () -> bot.schedule(1).getText());
        Ui.expect(Plans.march(13, 14), () -> colleagueSees("s1"));

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);

        Ui.expect(Plans.march(3, 4), () -> colleagueSees("s1"));
        assertEquals("Review", Ui.get(() -> bot.schedule(1).getText()));
    }

    @Test
    void theHistoryFiltersRevealsAndReverts() {
        colleagueEdits(document ->
                ElementEdits.rename(document, (Linkable) document.index().require("s3"), "Review"));
        hands.drag(bot.day(3, 1), bot.day(13, 1));
        Widgets.choose("History");
        Table list = Widgets.control(Table.class, table -> table.getItemCount() == 2);
        Text filter = Widgets.control(Text.class, text -> text.getMessage().equals("Name or words"));

        hands.click(Widgets.centre(filter));
        hands.type("ben");
        Ui.expect(1, list::getItemCount);
        Ui.await("the entry", () -> list.getItem(0).getText().startsWith("Rename “Step 3”, Ben · "));
        hands.click(Ui.get(() -> list.toDisplay(60, 20)));
        Ui.expect(true, () -> bot.chart().selection().contains(bot.schedule(3)));
        hands.click(Widgets.centre(Widgets.button("Revert")));

        Ui.expect("Step 3", () -> bot.schedule(3).getText());
        Ui.run(() -> filter.setText(""));
    }

    @Test
    void goingToSingleModeNamesWhoElseHasThePlanOpen() {
        Widgets.label("Ben is here");

        Widgets.choose("Shared Editing");
        Widgets.label("Ben has this plan open");
        Widgets.answer("OK");

        Ui.expect(false, bot.editor().plan()::isShared);
    }

    @Test
    void anEditMadeJustBeforeClosingReachesTheFile() throws IOException {
        Ui.run(() -> {
            ElementEdits.rename(bot.chart().document(), bot.row(0), "Last word");
            bot.editor().getSite().getPage().closeEditor(bot.editor(), true);
            OpenPlans.get().awaitClosing();
        });

        assertEquals(
                "Last word",
                PlanFiles.read(file, new NullProgressMonitor())
                        .plan()
                        .getRows()
                        .get(0)
                        .getText());
    }
}
