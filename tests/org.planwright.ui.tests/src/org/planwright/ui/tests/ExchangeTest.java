package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.planwright.core.document.Trees;
import org.planwright.exchange.Formats;
import org.planwright.model.Plan;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.exchange.exports.ExportHandler;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.profile.GeneralSettings;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.tests.driver.Dropping;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

/** The Import and Export wizards, and the other ways in which files come and go. */
class ExchangeTest extends ChartTest {
    private static final String TABLE = "Name,Start,End,Owner\nSurvey,2027-03-01,2027-03-05,Ben\n";

    private Path table(String text) throws IOException {
        return Files.writeString(file.resolveSibling("tasks.csv"), text);
    }

    private static List<String> schedules(Plan plan) {
        return Trees.allSchedules(plan).stream()
                .map(each -> each.getText() + " " + each.getTiming())
                .toList();
    }

    private String last() {
        return schedules(bot.plan()).get(schedules(bot.plan()).size() - 1);
    }

    private static void press(String name) {
        Button button = Widgets.button(name);
        Ui.await(name + " to be enabled", button::isEnabled);
        Ui.start(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    private static void awaitMessage(String part) {
        Widgets.control(Text.class, text -> text.getText().contains(part));
    }

    private static void preview(Path source) {
        Widgets.choose("Import…");
        Text path = Forms.text("File");
        Ui.run(() -> path.setText(source.toString()));
        press("Next >");
    }

    @Test
    void theWizardTakesAMappingAndAnOrderAndAddsOneStep() throws IOException {
        preview(table("Was,Wann,Owner\nSurvey,3/4/2027,Ben\n"));
        awaitMessage("No column of task names");

        Forms.choose("Was", "Name");
        awaitMessage("1 task and 0 dependencies");
        Forms.choose("Wann", "Start");
        awaitMessage("day or the month first");
        Forms.choose("Dates", "Month, day, year");
        Widgets.control(
                Table.class,
                each -> each.getItemCount() == 1 && each.getItem(0).getText(1).equals("Thu 4 Mar 2027"));
        press("Finish");

        Ui.expect("Survey 2027-03-04", this::last);
        Ui.expect(
                List.of(2, "Ben"),
                () -> List.of(
                        bot.plan().getColumns().size(),
                        bot.plan().getRows().get(5).getCells().get(0).getValue()));
        EditorBot.inFront();
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Ui.expect(false, bot.editor()::isDirty);
    }

    @Test
    void openingAnAmbiguousTableAsksAndABadOneOffersTheWizard() throws IOException {
        Path ambiguous = table("Name,Start\nSurvey,3/4/2027\n");
        Ui.run(() -> PlanEditor.open(
                Workbench.window().getActivePage(), OpenPlans.get().of(ambiguous)));
        Forms.choose("Dates have", "Day, month, year");
        Widgets.answer("OK");
        Widgets.label("Imported 1 task");
        assertEquals(List.of("Survey 2027-04-03"), schedules(EditorBot.inFront().plan()));

        Path bad = Files.writeString(file.resolveSibling("bad.csv"), TABLE.replace("03-05", "02-30"));
        Ui.run(() -> PlanEditor.open(
                Workbench.window().getActivePage(), OpenPlans.get().of(bad)));
        Widgets.label("Line 2, column End");
        press("Import with Options…");
        Ui.expect(bad.toString(), Forms.text("File")::getText);
    }

    @Test
    void cellsWithAHeaderArePastedAsTasks() {
        hands.click(bot.cell(4, 0));
        Ui.run(() -> {
            Clipboard clipboard = new Clipboard(bot.canvas().getDisplay());
            clipboard.setContents(new Object[] {TABLE.replace(',', '\t')}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_V);

        Ui.expect("Survey 2027-03-01/2027-03-05", this::last);
    }

    @Test
    void aTableThatIsDroppedOnABarIsImportedOnRequest() throws IOException {
        Dropping.drop(
                Widgets.label("Snap"),
                FileTransfer.getInstance(),
                new String[] {table(TABLE).toString()},
                bot.on("s1"),
                () -> Ui.expect(1, bot.chart().selection()::size));

        Widgets.answer("Import…");
        press("Next >");
        press("Finish");

        Ui.expect("Survey 2027-03-01/2027-03-05", this::last);
    }

    @Test
    void theExtensionOfATypedNameChoosesTheFormat() throws IOException {
        Path target = file.resolveSibling("tasks.csv");
        Widgets.choose("Export…");
        Forms.choose("Format", "MS Project XML (.xml)");
        Text path = Forms.text("File");
        Ui.run(() -> path.setText(target.toString()));

        press("Finish");

        Ui.await("the wizard to close", path::isDisposed);
        assertTrue(Files.readString(target).contains(",Step 0,"));
    }

    @Test
    void theWizardWritesTheChosenFormatAndAsksBeforeReplacing() throws IOException {
        Path target = Files.writeString(file.resolveSibling("shop.xml"), "Older");
        Widgets.choose("Export…");
        Forms.choose("Format", "MS Project XML (.xml)");
        Text path = Forms.text("File");
        Ui.expect(target.toString(), path::getText);

        press("Finish");
        Widgets.label("Replace it?");
        Widgets.answer("OK");

        Ui.await("the wizard to close", path::isDisposed);
        assertEquals(
                Ui.get(() -> schedules(bot.plan())),
                schedules(Formats.read(target, new NullProgressMonitor()).plan()));
        assertFalse(Ui.get(bot.chart().document()::isLocked));
    }

    @Test
    void theBrowserGetsTheRowsInViewWithTheUsersStyle() throws IOException {
        Path style = Files.writeString(file.resolveSibling("mine.css"), "h1 { color: teal }");
        AtomicReference<Path> shown = new AtomicReference<>();
        Predicate<Path> browser = ExportHandler.setBrowser(page -> shown.compareAndSet(null, page));
        try {
            Ui.run(() -> UserProfile.get().settings().set(GeneralSettings.STYLE_SHEET, style.toString()));
            hands.click(bot.cell(1, 0));
            hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_H);

            hands.keys(KeyEvent.VK_F8);

            String page = Files.readString(Ui.find("the page", () -> Optional.ofNullable(shown.get())));
            assertEquals(
                    List.of(true, false, true),
                    Stream.of("Step 0", "Step 1", "color: teal")
                            .map(page::contains)
                            .toList());
        } finally {
            ExportHandler.setBrowser(browser);
            Ui.run(() -> UserProfile.get().settings().set(GeneralSettings.STYLE_SHEET, ""));
        }
    }
}
