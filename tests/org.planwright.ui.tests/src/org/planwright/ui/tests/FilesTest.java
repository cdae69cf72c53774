package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.chart.ruler.Zoom;
import org.planwright.chart.view.ViewState;
import org.planwright.core.totals.Summaries;
import org.planwright.fixtures.Plans;
import org.planwright.model.values.Timing;
import org.planwright.storage.Mode;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.plans.PlanInput;
import org.planwright.ui.plans.Saving;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Hands;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

@ExtendWith(Workbench.class)
class FilesTest {
    private final Hands hands = Workbench.hands();

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("shop.pwplan");
    }

    @Test
    void aDragSurvivesUndoRedoSaveAndReopening() throws IOException {
        EditorBot bot = EditorBot.open(file(), Plans.chains(5), Mode.SINGLE);
        ToolItem undo = Widgets.tool("Undo");
        Ui.expect(false, undo::isEnabled);

        hands.drag(bot.day(3, 1), bot.day(13, 1));
        Ui.await(
                "Undo to name the step",
                () -> undo.isEnabled() && undo.getToolTipText().startsWith("Undo Move “Step 1”"));
        hands.click(Widgets.centre(undo));
        Ui.expect(Plans.march(3, 4), () -> bot.schedule(1).getTiming());
        Ui.expect(false, bot.editor()::isDirty);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Y);
        Ui.expect(true, bot.editor()::isDirty);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
        Widgets.label("Saved");
        bot.close();

        EditorBot again = EditorBot.open(file());
        assertEquals(Plans.march(13, 14), Ui.get(() -> again.schedule(1).getTiming()));
        Ui.expect(false, undo::isEnabled);
    }

    @Test
    void saveTakesAlongWhatIsBeingTyped() throws IOException {
        EditorBot bot = EditorBot.open(file(), Plans.chains(2), Mode.SINGLE);
        hands.click(bot.cell(0, 0));
        hands.type("Lease");

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);

        Ui.await(
                "the save",
                () -> bot.row(0).getText().equals("Lease") && !bot.editor().isDirty());
        assertEquals(
                "Lease",
                PlanFiles.read(file(), new NullProgressMonitor())
                        .plan()
                        .getRows()
                        .get(0)
                        .getText());
    }

    @Test
    void zoomAndScrollPositionReturnWithThePlan() throws IOException {
        EditorBot bot = EditorBot.open(file(), Plans.chains(200), Mode.SINGLE);
        hands.click(Widgets.centre(Widgets.tool("Month")));
        hands.moveTo(bot.cell(3, 0));
        hands.wheel(4);
        ViewState state = Ui.get(bot.chart()::state);
        assertTrue(state.scrollTop() > 0);
        assertEquals(Zoom.MONTH, Zoom.of(state.scale()));

        bot.close();

        assertEquals(state, Ui.get(EditorBot.open(file()).chart()::state));
    }

    @Test
    void anEditorsInputReturnsFromItsMemento() throws IOException {
        PlanInput input = (PlanInput)
                EditorBot.open(file(), Plans.chains(1), Mode.SINGLE).editor().getEditorInput();
        XMLMemento memento = XMLMemento.createWriteRoot("editor");

        input.getPersistable().saveState(memento);

        assertEquals(
                input,
                Ui.get(() -> PlatformUI.getWorkbench()
                        .getElementFactory(input.getFactoryId())
                        .createElement(memento)));
    }

    @Test
    void aSaveThatFailsIsReportedAndLeavesTheEditorDirty() throws IOException {
        Path share = Files.createDirectory(folder.resolve("share"));
        EditorBot bot = EditorBot.open(share.resolve("shop.pwplan"), Plans.chains(2), Mode.SINGLE);
        byte[] before = Files.readAllBytes(share.resolve("shop.pwplan"));
        hands.drag(bot.day(3, 1), bot.day(13, 1));
        Path gone = Files.move(share, folder.resolve("gone"));

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);

        Widgets.label("Your edits are still here");
        Widgets.answer("OK");
        assertTrue(Ui.get(bot.editor()::isDirty));
        assertArrayEquals(before, Files.readAllBytes(gone.resolve("shop.pwplan")));
    }

    @Test
    void closingADirtyPlanAsksAndSaves() throws IOException {
        EditorBot bot = EditorBot.open(file(), Plans.chains(2), Mode.SINGLE);
        hands.drag(bot.day(3, 1), bot.day(13, 1));

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_W);
        Widgets.answer("Save");

        Ui.await("the editor to close", bot.canvas()::isDisposed);
        assertEquals(
                Plans.march(13, 14),
                PlanFiles.read(file(), new NullProgressMonitor())
                        .plan()
                        .getRows()
                        .get(1)
                        .getSchedules()
                        .get(0)
                        .getTiming());
    }

    @ParameterizedTest
    @CsvSource({"empty,is empty", "cut,cut", "newer,newer", "foreign,not a Planwright plan"})
    void aBadFileGetsOneMessageAndIsLeftAlone(String damage, String message) throws IOException {
        PlanFiles.write(file(), Plans.chains(5), Mode.SINGLE, new NullProgressMonitor());
        String good = Files.readString(file());
        String bad = switch (damage) {
            case "empty" -> "";
            case "cut" -> good.substring(0, good.length() / 2);
            case "newer" -> good.replace("format=\"1\"", "format=\"99\"");
            default -> "<html></html>";
        };
        Files.writeString(file(), bad);

        Ui.run(() -> PlanEditor.open(
                Workbench.window().getActivePage(), OpenPlans.get().of(file())));

        Widgets.label("shop.pwplan could not be opened");
        String shown = Ui.get(Widgets.label(file() + ": ")::getText);
        assertTrue(shown.substring(file().toString().length()).contains(message), shown);
        assertEquals(bad, Files.readString(file()));

        Files.writeString(file(), good);
        hands.click(Widgets.centre(Widgets.button("Try Again")));
        assertEquals(5, Ui.get(EditorBot.inFront()::outline).size());
    }

    @Test
    void theStartPageOpensTheExampleAndReturnsWithItAmongTheRecentPlans() {
        hands.click(Widgets.centre(Widgets.link("Look at an example")));
        EditorBot bot = EditorBot.inFront();
        assertEquals(List.of("Premises", " Lease"), Ui.get(bot::outline).subList(0, 2));
        Ui.expect(1, () -> Workbench.window().getActivePage().getEditorReferences().length);

        assertTrue(Ui.get(() -> new Saving(bot.editor().plan(), bot.canvas().getShell())
                .saveAs(folder.resolve("Q&A.pwplan"), Mode.SINGLE)));
        Ui.expect("Q&A.pwplan – Planwright", () -> bot.canvas().getShell().getText());
        bot.close();

        hands.click(Widgets.centre(Widgets.link("Q&A.pwplan")));
        assertEquals(16, Ui.get(EditorBot.inFront()::outline).size());
    }

    @Test
    void aNewPlanIsDrawnOnFromTheStart() {
        hands.click(Widgets.centre(Widgets.link("New Drawn Chart")));
        EditorBot bot = EditorBot.inFront();
        Point middle = bot.at(chart -> chart.viewport().canvas().centre());

        hands.drag(middle, EditorBot.moved(middle, 90, 0));
        bot.awaitTyping();
        hands.enter("First");

        Ui.expect(List.of("First"), bot::outline);
        Ui.expect(true, bot.editor()::isDirty);
    }

    @Test
    void aMicrosoftProjectFileOpensWithItsReport() {
        Path sample = Path.of(
                System.getProperty("planwright.root"), "..", "shared", "samples", "residential-construction.mpp");
        assumeTrue(Files.exists(sample), "The public sample files are not on this machine");

        EditorBot bot = EditorBot.open(sample);

        Widgets.label("89 tasks and 118 dependencies");
        Timing period = Ui.get(() -> Summaries.period(bot.plan()).orElseThrow());
        assertEquals(
                List.of(LocalDate.of(2013, 8, 28), LocalDate.of(2014, 3, 27)),
                List.of(period.firstDay(), period.lastDay()));
    }
}
