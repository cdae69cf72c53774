package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.edit.ElementEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanSession;
import org.planwright.storage.Profile;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.colleagues.CompareDialog;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Hands;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

/** What stands between a user and a plan, and the way on that the editor offers each time. */
@ExtendWith(Workbench.class)
class ProtectionTest {
    private final Hands hands = Workbench.hands();

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("shop.pwplan");
    }

    private void show() {
        Ui.run(() -> PlanEditor.open(
                Workbench.window().getActivePage(), OpenPlans.get().of(file())));
    }

    private void typePassword(String password) {
        Text field = Widgets.control(
                Text.class,
                text -> (text.getStyle() & SWT.PASSWORD) != 0
                        && text.isFocusControl()
                        && text.getText().isEmpty());
        hands.enter(password);
        Ui.await("the password to be taken", field::isDisposed);
    }

    @Test
    void passwordsAreSetAndAskedFor() throws IOException {
        EditorBot bot = EditorBot.open(file(), Plans.chains(2), Mode.SINGLE);
        Widgets.choose("Passwords…");
        Widgets.label("only the permissions of the folder stop a determined writer");
        Widgets.control(Text.class, text -> (text.getStyle() & SWT.PASSWORD) != 0 && text.isFocusControl());
        for (String password : List.of("look", "look", "touch", "touch")) {
            hands.type(password);
            hands.keys(KeyEvent.VK_TAB);
        }
        Widgets.answer("OK");
        assertFalse(Files.readString(file()).contains("Task 0"));
        bot.close();

        show();
        typePassword("wrong");
        typePassword("look");
        EditorBot reader = EditorBot.inFront();
        Widgets.label("read-only without its password to edit");
        hands.drag(reader.day(3, 1), reader.day(13, 1));
        assertEquals(Plans.march(3, 4), Ui.get(() -> reader.schedule(1).getTiming()));

        Widgets.follow("Open for editing");
        typePassword("touch");
        Ui.await("the reader to close", reader.canvas()::isDisposed);
        EditorBot writer = EditorBot.inFront();
        hands.drag(writer.day(3, 1), writer.day(13, 1));
        Ui.expect(Plans.march(13, 14), () -> writer.schedule(1).getTiming());
    }

    @Test
    void aSecondPersonIsToldWhoHasThePlanAndMayRead() throws IOException {
        PlanFiles.write(file(), Plans.chains(2), Mode.SINGLE, new NullProgressMonitor());
        PlanSession dara = PlanFiles.open(
                file(),
                new Access("Dara", folder.resolve("profile"), null, false),
                Runnable::run,
                new NullProgressMonitor());
        try {
            show();

            Widgets.label("Dara");
            hands.click(Widgets.centre(Widgets.button("Open Read-Only")));

            EditorBot bot = EditorBot.inFront();
            assertTrue(Ui.get(bot.editor().plan()::isReadOnly));
        } finally {
            dara.close();
            dara.closed().join();
        }
    }

    @Test
    void aDamagedPlanIsReportedWithRecoveryOffered() throws IOException {
        PlanFiles.write(file(), Plans.chains(5), Mode.SINGLE, new NullProgressMonitor());
        Files.writeString(file(), Files.readString(file()).replace("Task 3", "Task 8"));

        show();

        Widgets.label("damaged");
        assertTrue(Ui.get(Widgets.button("Recover to a New File…")::isEnabled));
    }

    @Test
    void editsMadeWhileTheShareIsAwayAreAnnouncedAtClosingAndMergedLater() throws IOException {
        Path share = Files.createDirectory(folder.resolve("share"));
        EditorBot bot = EditorBot.open(share.resolve("team.pwplan"), Plans.chains(2), Mode.SHARED);
        Path away = Files.move(share, folder.resolve("away"));
        hands.drag(bot.day(3, 1), bot.day(13, 1));
        Widgets.label("Share unreachable · 1 edit waiting");

        bot.close();
        Widgets.label("One edit has not reached");
        Widgets.answer("OK");
        Files.move(away, share);

        EditorBot again = EditorBot.open(share.resolve("team.pwplan"));
        Ui.expect(Plans.march(13, 14), () -> again.schedule(1).getTiming());
        Widgets.label("Shared · all edits saved");
        assertEquals(
                1,
                PlanFiles.read(share.resolve("team.pwplan"), new NullProgressMonitor())
                        .records());
    }

    /** Opening a named pipe that nobody writes to never returns, like a share that hangs. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aShareThatHangsIsReportedAndTheWindowGoesOn() throws IOException, InterruptedException {
        EditorBot bot = EditorBot.open(file(), Plans.chains(2), Mode.SHARED);
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Path real = Files.createLink(folder.resolve("real"), file());
        Files.move(Files.createLink(folder.resolve("link"), pipe), file(), StandardCopyOption.ATOMIC_MOVE);
        Widgets.label("Share unreachable");

        hands.drag(bot.day(3, 1), bot.day(13, 1));
        Ui.expect(Plans.march(13, 14), () -> bot.schedule(1).getTiming());
        Widgets.label("Share unreachable · 1 edit waiting");

        Files.move(real, file(), StandardCopyOption.ATOMIC_MOVE);
        FileChannel.open(pipe, StandardOpenOption.READ, StandardOpenOption.WRITE)
                .close();
        Widgets.label("Shared · all edits saved");
        assertEquals(1, PlanFiles.read(file(), new NullProgressMonitor()).records());
    }

    /** A crash leaves in the profile what a copy of it holds while the session is still open. */
    @Test
    void editsOfASessionThatCrashedAreOfferedBack() throws IOException {
        PlanFiles.write(file(), Plans.chains(2), Mode.SINGLE, new NullProgressMonitor());
        Path profile = Files.createDirectory(folder.resolve("profile"));
        PlanSession earlier = PlanFiles.open(
                file(), new Access("Aiko", profile, null, false), Runnable::run, new NullProgressMonitor());
        ElementEdits.rename(
                earlier.document(), earlier.document().plan().getRows().get(0), "Lease");
        Path log = Ui.find("the recovery log", () -> logIn(profile));
        Path left = Profile.home().resolve(profile.relativize(log));
        Files.createDirectories(left.getParent());
        Files.copy(log, left);
        earlier.close();
        earlier.closed().join();

        EditorBot bot = EditorBot.open(file());
        Widgets.label("ended before one edit was saved");
        Widgets.follow("Bring back");

        Ui.expect(List.of("Lease", "Task 1"), bot::outline);
        Ui.expect(true, bot.editor()::isDirty);
    }

    private static Optional<Path> logIn(Path profile) {
        try (Stream<Path> files = Files.walk(profile)) {
            return files.filter(each -> each.toString().endsWith(".log")).findFirst();
        } catch (IOException | UncheckedIOException changedMeanwhile) {
            return Optional.empty();
        }
    }

    @Test
    void aSharedFileThatWasReplacedIsNotCalledUnreachable() throws IOException {
        EditorBot bot = EditorBot.open(file(), Plans.chains(2), Mode.SHARED);
        Path other = folder.resolve("other.pwplan");
        PlanFiles.write(other, Plans.chains(4), Mode.SHARED, new NullProgressMonitor());

        Files.move(other, file(), StandardCopyOption.ATOMIC_MOVE);

        Widgets.label("The file was replaced");
        Widgets.label("Out of step with the file");
        Ui.expect(true, bot.editor()::isDirty);
        Widgets.follow("Open again");
        Ui.await("the old editor to close", bot.canvas()::isDisposed);
        assertEquals(4, Ui.get(EditorBot.inFront()::outline).size());
    }

    @Test
    void aFolderThatAsksForDailyCopiesGetsOne() throws IOException {
        Files.writeString(folder.resolve("planwright.ini"), "SaveHistory=1");

        EditorBot.open(file(), Plans.chains(2), Mode.SINGLE);

        try (Stream<Path> copies = Files.list(folder.resolve("History"))) {
            assertEquals(-1, Files.mismatch(file(), copies.findFirst().orElseThrow()));
        }
    }

    @Test
    void tickedDifferencesOfACopyAreTakenInOneStep() throws IOException {
        EditorBot bot = EditorBot.open(file(), Plans.chains(3), Mode.SINGLE);
        Plan copy = PlanFiles.read(file(), new NullProgressMonitor()).plan();
        copy.getRows().get(0).setText("Lease");
        copy.getRows().get(2).setText("Permit");
        PlanFiles.write(folder.resolve("copy.pwplan"), copy, Mode.SINGLE, new NullProgressMonitor());

        Ui.start(() ->
                CompareDialog.compare(bot.canvas().getShell(), bot.chart().document(), folder.resolve("copy.pwplan")));
        Table list = Widgets.control(Table.class, table -> table.getColumnCount() == 4 && table.isFocusControl());
        Ui.expect(
                List.of("Task 2", "Permit"),
                () -> List.of(list.getItem(1).getText(2), list.getItem(1).getText(3)));
        Widgets.awaitPaint(list);
        hands.click(Ui.get(
                () -> list.toDisplay(10, Geometry.centerPoint(list.getItem(1).getBounds()).y)));
        Ui.expect(true, Widgets.button("Take Ticked")::isEnabled);
        Widgets.answer("Take Ticked");

        assertEquals(List.of("Task 0", "Task 1", "Permit"), Ui.get(bot::outline));
    }
}
