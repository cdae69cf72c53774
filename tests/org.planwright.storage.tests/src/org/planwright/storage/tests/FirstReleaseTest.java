package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.storage.Access;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.format.Release;
import org.planwright.storage.session.PlanFiles;

/** Plans and a profile exactly as release 0.1 left them. */
class FirstReleaseTest {
    static final Path FILES = FrozenFileTest.FROZEN.resolveSibling("release-0.1");
    static final String PASSWORD = "sesame";

    @TempDir
    Path folder;

    static Path copy(String name, Path folder) throws IOException {
        return Files.copy(FILES.resolve(name + ".pwplan"), folder.resolve(name + ".pwplan"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"single", "shared", "team", "encrypted"})
    void aPlanOpensUnchangedAndStaysOneThatReleaseReads(String name) throws IOException {
        Path file = copy(name, folder);
        Person aiko = new Person(new Access("Aiko", Computer.PROFILE, PASSWORD, false), file, new Workplace());
        assertEquals(-1, Files.mismatch(file, FILES.resolve(file.getFileName())));
        assertEquals("契約", aiko.schedule("sign").getText());

        aiko.addRow("later");
        aiko.save();
        aiko.session.setPasswords(null, null, Person.QUIET);

        assertEquals(aiko.describe(), Person.describe(file));
        assertFalse(Files.readString(file).contains(Release.ANNOTATION));
    }

    /** An outbox is named for its plan's id and path, so the frozen one is given the name for this copy. */
    @ParameterizedTest
    @CsvSource({"shared, b76938e0", "encrypted, 6117ac1b"})
    void editsThatWaitedInItsOutboxArrive(String name, String frozenPrefix) throws IOException {
        Path file = copy(name, folder).toRealPath();
        String planId = PlanFiles.read(file, PASSWORD, Person.QUIET).plan().getId();
        String prefix = UUID.nameUUIDFromBytes((planId + '\n' + file).getBytes(StandardCharsets.UTF_8))
                .toString();
        Workplace place = new Workplace();
        Path outbox = Computer.PROFILE.resolve("outbox");
        place.program.createPrivateFolder(outbox);
        for (String log : new SystemDisk().list(FILES.resolve("profile/outbox"))) {
            if (log.startsWith(frozenPrefix)) {
                byte[] bytes =
                        Files.readAllBytes(FILES.resolve("profile/outbox").resolve(log));
                place.computer.disk.overwrite(outbox.resolve(prefix + log.substring(prefix.length())), outbox, bytes);
            }
        }

        new Person(new Access("Chie", Computer.PROFILE, PASSWORD, false), file, place).save();

        Person ben = new Person(new Access("Ben", Computer.PROFILE, PASSWORD, false), file, new Workplace());
        assertEquals("Made offline", ben.row("offline").getText());
        assertEquals("Haggle", ben.schedule("negotiate").getText());
    }
}
