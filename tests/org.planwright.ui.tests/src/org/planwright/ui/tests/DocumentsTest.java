package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.URLTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.planwright.core.edit.ListEdits;
import org.planwright.model.Documented;
import org.planwright.ui.properties.documents.Documents;
import org.planwright.ui.tests.driver.Dropping;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

/** The launcher only takes notes, so no program is started. */
class DocumentsTest extends ChartTest {
    private final List<String> launched = new CopyOnWriteArrayList<>();

    @BeforeEach
    void replaceLauncher() {
        Ui.run(() ->
                bot.editor().site().orElseThrow().companion(Documents.class).setLauncher(launched::add));
    }

    private void attach(String... locations) {
        Ui.run(() -> ListEdits.attach(bot.chart().document(), List.of(bot.schedule(1)), List.of(locations)));
        hands.click(bot.on("s1"));
    }

    private static List<String> locations(Documented owner) {
        return Documents.locations(List.of(owner));
    }

    @Test
    void aFileIsAttachedRelativeToThePlanOpenedAndRemoved() throws IOException {
        Path drawing = Files.writeString(file.resolveSibling("floor.pdf"), "").toRealPath();
        hands.click(bot.on("s1"));
        hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_F9);
        Text location = Forms.text("Address or file");
        Ui.run(() -> location.setText(file.resolveSibling("floor.pdf").toString()));
        Widgets.answer("OK");
        Ui.expect(List.of("floor.pdf"), () -> locations(bot.schedule(1)));
        Forms.follow("Notes");
        hands.keys(KeyEvent.VK_F9);
        Ui.expect(List.of(drawing.toString()), () -> launched);

        Table list = Widgets.control(
                Table.class,
                table -> table.getItemCount() == 1 && table.getItem(0).getText().equals("floor.pdf"));
        Widgets.awaitPaint(list);
        hands.click(Ui.get(() -> list.toDisplay(20, 10)));
        Forms.follow("Remove");
        Ui.expect(List.of(), () -> locations(bot.schedule(1)));
    }

    @Test
    void aScriptOpensOnlyAfterAConfirmationThatNamesIt() throws IOException {
        Path script = Files.writeString(file.resolveSibling("notes.pdf.sh"), "").toRealPath();
        attach("notes.pdf.sh");
        Widgets.choose("Open Document");
        Widgets.label(script.toString());
        Widgets.answer("Cancel");
        Widgets.choose("Open Document");
        Widgets.label(script.toString());
        assertEquals(List.of(), launched);
        Widgets.answer("Open Anyway");
        Ui.expect(List.of(script.toString()), () -> launched);
    }

    @Test
    void oneOfSeveralIsChosenAndAMissingFileExplained() {
        attach("gone.pdf", "other.pdf");
        Widgets.choose("Open Document");
        Widgets.label("Which document");
        Widgets.answer("OK");
        Widgets.label("There is no file " + file.resolveSibling("gone.pdf"));
        Widgets.answer("OK");
        assertEquals(List.of(), launched);
    }

    @Test
    void aFileIsDroppedOnABarAndALinkOnARow() {
        drop(
                FileTransfer.getInstance(),
                new String[] {file.resolveSibling("floor.pdf").toString()},
                bot.on("s1"));
        Ui.expect(List.of("floor.pdf"), () -> locations(bot.schedule(1)));
        drop(URLTransfer.getInstance(), "https://example.invalid/permit", bot.cell(3, 0));
        Ui.expect(List.of("https://example.invalid/permit"), () -> locations(bot.row(3)));
    }

    private void drop(Transfer transfer, Object data, Point place) {
        Ui.run(bot.chart().selection()::clear);
        Dropping.drop(
                Widgets.label("Snap"),
                transfer,
                data,
                place,
                () -> Ui.expect(1, () -> bot.chart().selection().size()));
    }
}
