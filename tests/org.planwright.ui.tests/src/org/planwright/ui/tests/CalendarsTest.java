package org.planwright.ui.tests;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.planwright.chart.surface.Spot;
import org.planwright.core.edit.NewElements;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.scheduling.calendars.HolidayExchange;
import org.planwright.ui.scheduling.calendars.HolidayFile;
import org.planwright.ui.scheduling.calendars.YearPreview;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

/** The Calendars page. */
class CalendarsTest extends ChartTest {
    private boolean isWorked(int month, int day) {
        return bot.chart()
                .document()
                .calendars()
                .ofPlan()
                .on(LocalDate.of(2027, month, day))
                .isWorked();
    }

    private ChartSite site() {
        return bot.editor().site().orElseThrow();
    }

    @Test
    void aNewPlanGetsTheRegionOfTheLocale() {
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_N);
        Ui.await("the new plan", () -> Workbench.window().getActivePage().getActiveEditor() != bot.editor());

        Ui.expect("gb", EditorBot.inFront().plan()::getRegion);
    }

    @Test
    void regionAndWeekDecideWhichDaysAreWorked() {
        hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_F4);

        Forms.choose("Holidays of", "Germany");
        Forms.choose("State", "Bavaria");
        Forms.enter("Saturday", "9-13");
        Forms.enter("Monday", "17-9");

        Widgets.label("17-9");
        Ui.expect(List.of(false, true, true), () -> List.of(isWorked(1, 6), isWorked(3, 6), isWorked(3, 1)));
    }

    @Test
    void aDoubleClickInTheYearMakesARuleThatCanRepeat() {
        hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_F4);
        YearPreview year = Widgets.control(YearPreview.class, each -> true);
        Widgets.awaitPaint(year);

        hands.doubleClick(Ui.get(() -> {
            Spot day = year.box(LocalDate.of(2027, 3, 9)).centre();
            return year.toDisplay((int) day.x(), (int) day.y());
        }));
        Ui.await("the name to be typed", () -> Display.getCurrent().getFocusControl() instanceof Text);
        hands.enter("Fair");
        Forms.choose("Repeats", "On a day of each month");

        Ui.expect(
                List.of("Fair", false, false, true),
                () -> List.of(
                        bot.plan().getHolidays().get(0).getName(), isWorked(3, 9), isWorked(4, 9), isWorked(4, 8)));
    }

    @Test
    void anAmbiguousListIsImportedAfterAQuestion() throws IOException {
        Path list = Files.writeString(file.resolveSibling("list.csv"), "3/5/2027,Fair");

        Ui.start(() -> new HolidayExchange(site()).importInto(bot.plan(), list));
        Forms.choose("Dates have", "Month, day, year");
        Widgets.answer("OK");

        Widgets.label("1 rule was added.");
        Widgets.answer("OK");
        Ui.expect(List.of(false, true), () -> List.of(isWorked(3, 5), isWorked(5, 3)));
    }

    private static void writeHolidays(Path file, int day) throws IOException {
        Plan holidays = NewElements.plan("");
        holidays.getHolidays().add(NewElements.holiday("Closed", LocalDate.of(2027, 3, day)));
        PlanFiles.write(file, holidays, Mode.SINGLE, new NullProgressMonitor());
    }

    @Test
    void changesOfTheHolidayFileAreOfferedAndNotTakenUnasked() throws IOException {
        Path shared = file.resolveSibling("holidays.pwplan");
        writeHolidays(shared, 9);
        Ui.run(() -> site().companion(HolidayFile.class).use(shared));
        Ui.run(() -> bot.editor().doSave(new NullProgressMonitor()));
        Ui.expect(false, bot.editor()::isDirty);
        bot.close();
        writeHolidays(shared, 10);

        bot = EditorBot.open(file);
        Widgets.label("differ from those");
        Ui.expect(List.of(false, true), () -> List.of(isWorked(3, 9), isWorked(3, 10)));
        Widgets.follow("Take them over");

        Ui.expect(List.of(true, false), () -> List.of(isWorked(3, 9), isWorked(3, 10)));
    }
}
