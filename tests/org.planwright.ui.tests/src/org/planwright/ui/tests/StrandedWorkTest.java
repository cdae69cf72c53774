package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.fixtures.Plans;
import org.planwright.storage.Mode;
import org.planwright.storage.Profile;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Hands;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

/** Edits that cannot reach a shared plan, the user's own or those of colleagues, and what the editor offers. */
@ExtendWith(Workbench.class)
class StrandedWorkTest {
    private final Hands hands = Workbench.hands();

    @TempDir
    Path folder;

    private Path renamed() {
        return folder.resolve("renamed.pwplan");
    }

    private EditorBot editAfterARename() throws IOException {
        Path file = folder.resolve("team.pwplan");
        EditorBot bot = EditorBot.open(file, Plans.chains(2), Mode.SHARED);
        Files.move(file, renamed());
        hands.drag(bot.day(3, 1), bot.day(13, 1));
        Widgets.label("If it was renamed or moved");
        return bot;
    }

    @Test
    void editsMadeAfterARenameAreOfferedUnderTheNewName() throws IOException {
        editAfterARename().close();
        Widgets.answer("OK");

        EditorBot again = EditorBot.open(renamed());
        Widgets.label("team.pwplan, which is no longer there");
        Widgets.follow("Bring back");

        Ui.expect(Plans.march(13, 14), () -> again.schedule(1).getTiming());
        Widgets.label("Shared · all edits saved");
    }

    @Test
    void editsThatNeitherFileNorProfileTakesCountAsUnsavedUntilOneDoes() throws IOException {
        Path outbox = Files.createDirectories(Profile.home().resolve("outbox"));
        Path aside = Files.move(outbox, outbox.resolveSibling("outbox-aside"));
        try {
            Files.createFile(outbox);
            EditorBot bot = editAfterARename();

            Widgets.label("Edits cannot be kept in the folder");
            Ui.expect(true, bot.editor()::isDirty);
            Files.move(renamed(), folder.resolve("team.pwplan"));
            Widgets.label("Shared · all edits saved");
            Ui.expect(false, bot.editor()::isDirty);
        } finally {
            Files.delete(outbox);
            Files.move(aside, outbox);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A plan has the permissions of its folder there.")
    void theOwnerIsOfferedToLetColleaguesIn() throws IOException {
        Path file = folder.resolve("team.pwplan");
        EditorBot.open(file, Plans.chains(2), Mode.SHARED).close();
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwx---"));

        EditorBot.open(file);
        Label offer = Widgets.label("cannot edit this shared plan");
        Widgets.follow("Let them edit");
        Ui.await("the offer to go", offer::isDisposed);

        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
