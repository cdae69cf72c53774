package org.planwright.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.document.Trees;
import org.planwright.storage.Profile;
import org.planwright.storage.session.PlanFiles;
import org.planwright.team.personal.PrivateTextStore;
import org.planwright.team.ui.PrivateTexts;
import org.planwright.team.ui.TeamSite;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Workbench;

@ExtendWith(Workbench.class)
class PrivateTextsTest {
    private static final Path FROZEN =
            Path.of(System.getProperty("planwright.root"), "tests/org.planwright.storage.tests/files/release-0.1");

    @TempDir
    Path folder;

    @Test
    void thoseOfTheFirstReleaseShowAndLeaveTheirOldFile() throws IOException {
        Path file = Files.copy(FROZEN.resolve("team.pwplan"), folder.resolve("team.pwplan"));
        String planId = PlanFiles.read(file, new NullProgressMonitor()).plan().getId();
        Path former = PrivateTextStore.formerFile(Profile.home(), planId);
        Files.createDirectories(former.getParent());
        Files.copy(PrivateTextStore.formerFile(FROZEN.resolve("profile"), planId), former);

        EditorBot bot = EditorBot.open(file);

        Ui.expect(
                List.of("Dentist"),
                () -> Trees.allSchedules(bot.plan()).stream()
                        .filter(PrivateTexts::isPrivate)
                        .map(TeamSite.of(bot.editor().site().orElseThrow()).texts()::of)
                        .map(text -> text.text())
                        .toList());
        Ui.await("the old file to go", () -> Files.notExists(former));
    }
}
