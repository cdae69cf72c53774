package org.planwright.ui.tests;

import java.awt.event.KeyEvent;
import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.fixtures.Plans;
import org.planwright.status.ui.StatusPage;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.editor.Views;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

/** Tracking a project, as a user meets it. The plan has five steps from 1 to 10 March 2027. */
class ProjectStatusTest extends ChartTest {

    @BeforeEach
    void makeItAProject() {
        Ui.run(() -> {
            ProjectEdits.setStart(bot.chart().document(), Plans.FIRST_DAY);
            Baselines.take(bot.chart().document(), "Approved");
        });
    }

    @AfterEach
    void closeProblems() {
        Ui.run(() -> {
            IWorkbenchPage page = Workbench.window().getActivePage();
            Optional.ofNullable(page.findViewReference(Views.PROBLEMS)).ifPresent(page::hideView);
        });
    }

    private void answerWith(String entry, String date) {
        Widgets.choose(entry);
        Widgets.button("OK");
        Ui.await(
                "the date to be typed",
                () -> Display.getCurrent().getFocusControl() instanceof Text
                        && Display.getCurrent().getActiveShell()
                                != Workbench.window().getShell());
        hands.enter(date);
        EditorBot.inFront();
    }

    private static void expectSpoken(String part) {
        Ui.await(
                part,
                () -> Workbench.window().getActivePage().getActiveEditor() instanceof PlanEditor editor
                        && editor.site()
                                .orElseThrow()
                                .pages()
                                .inFront(StatusPage.class)
                                .filter(page -> page.describe().contains(part))
                                .isPresent());
    }

    @Test
    void lateTasksAreProblemsUntilTheyAreRescheduled() {
        answerWith("Status Date and Start…", "4.3.2027");
        hands.keys(KeyEvent.VK_ALT, KeyEvent.VK_P);
        Table table = Widgets.control(
                Table.class,
                each -> each.getColumnCount() > 0 && each.getColumn(0).getText().equals("Problem"));
        Ui.expect(
                "“Step 0” is late: it should have started on Mon 1 Mar 2027.",
                () -> table.getItemCount() == 2 ? table.getItem(0).getText() : "");

        answerWith("Reschedule Unfinished Work…", "5.3.2027");
        Ui.expect(Plans.march(8, 9), () -> bot.schedule(0).getTiming());
        Ui.expect(0, table::getItemCount);
        Ui.run(() -> bot.chart().document().undo());
        Ui.expect(LocalDate.of(2027, 3, 4), () -> bot.plan().getStatusDate());
    }

    @Test
    void theStatusAndTheChangesFollowThePlan() {
        answerWith("Update as Planned…", "4.3.2027");
        hands.click(Widgets.centre(Widgets.tool("Status")));
        expectSpoken("2 of 5 tasks done");
        Ui.run(() -> ItemEdits.resize(bot.chart().document(), bot.schedule(4), Plans.march(9, 12)));
        expectSpoken("2 working days later");
        Widgets.choose("What Changed");
        Widgets.label("What changed since “Approved”: 1 task");
    }

    @Test
    void theRowOfATaskHasTheTasksPropertiesAndHistoryShowsOldAndNew() {
        Ui.run(() -> bot.chart().selection().setCell(bot.row(1), null));
        Forms.follow("Task");
        Forms.enter("Progress", "40");
        Ui.expect(40, () -> bot.schedule(1).getProgress());
        Ui.run(() -> Views.show(Workbench.window().getActivePage(), Views.HISTORY));
        Table history = Widgets.control(
                Table.class,
                each -> each.getItemCount() > 0 && each.getItem(0).getText().startsWith("Set Progress"));
        Widgets.awaitPaint(history);
        hands.click(Ui.get(() -> history.toDisplay(30, 12)));
        Widgets.control(Text.class, text -> text.getText().equals("“Step 1”, progress: (empty) → 40 %"));
    }
}
