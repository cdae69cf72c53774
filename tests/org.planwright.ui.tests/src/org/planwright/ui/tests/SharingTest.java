package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.runtime.NullProgressMonitor;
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
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFiles;
import org.planwright.storage.PlanSession;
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
