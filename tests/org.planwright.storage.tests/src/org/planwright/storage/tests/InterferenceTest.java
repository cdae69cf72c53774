package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.model.Row;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.FileStep;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.file.Compaction;
import org.planwright.storage.lock.HiddenFolder;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.session.PlanFiles;

/** Somebody gets at the plan or its hidden folder in the middle of Aiko's write, on a real disk. */
class InterferenceTest extends TwoPeople {
    private interface Scene {
        AtomicBoolean play(int operation) throws IOException;
    }

    private void atEveryOperation(Scene scene) throws IOException {
        int operation = 0;
        while (scene.play(operation).get()) {
            operation++;
            open();
        }
        assertTrue(operation > 15, operation + " operations");
    }

    /** Runs once, when a record has been promised and nothing of it is written. */
    private void beforeTheRecordLands(Person writer, FileStep accident) {
        AtomicBoolean struck = new AtomicBoolean();
        writer.disk.setHook(operation -> {
            if ("write".equals(operation) && isPromised() && !struck.getAndSet(true)) {
                accident.run();
            }
        });
    }

    private boolean isPromised() throws IOException {
        return hiddenFiles().stream()
                .anyMatch(path -> path.getFileName().toString().startsWith("write-"));
    }

    private List<Path> hiddenFiles() throws IOException {
        Path hidden = FaultyShare.hiddenFolder(file);
        if (Files.notExists(hidden)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(hidden)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private void deleteHiddenFolder() throws IOException {
        for (Path path : hiddenFiles()) {
            Files.delete(path);
        }
    }

    /** From a copy, which has no hidden folder to explain anything. */
    private Set<String> addedRows(Path plan) throws IOException {
        Path copy = Files.copy(plan, folder.resolve("copy"), StandardCopyOption.REPLACE_EXISTING);
        return PlanFiles.read(copy, Person.QUIET).plan().getRows().stream()
                .map(Row::getId)
                .filter(id -> !id.matches("r\\d"))
                .collect(Collectors.toSet());
    }

    private void write(Person person, String row) throws IOException {
        person.addRow(row);
        person.save();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEarlierCopyPutBackAtAnyMomentCostsNoEdit(boolean inPlace) throws IOException {
        atEveryOperation(operation -> {
            byte[] backup = Files.readAllBytes(file);
            write(aiko, "first");
            aiko.addRow("second");
            AtomicBoolean reached = aiko.disk.at(operation, name -> {
                if (!inPlace) {
                    Files.delete(file);
                }
                Files.write(file, backup);
            });
            aiko.save();
            aiko.disk.heal();
            aiko.save();
            assertEquals(Set.of("first", "second"), addedRows(file), "at " + operation);
            return reached;
        });
    }

    @Test
    void aVanishedRecordThatHadAConflictCanMeetAnother() throws IOException {
        aiko.rename("r0", "Aiko's");
        ben.rename("r0", "Ben's");
        ben.save();
        byte[] backup = Files.readAllBytes(file);
        aiko.save();
        Person dara = new Person("Dara", file);
        Files.write(file, backup);
        ben.rename("r0", "Ben's second");
        ben.save();

        dara.save();

        assertEquals("Aiko's", dara.row("r0").getText());
        assertEquals(2, dara.document.plan().getConflicts().size());
    }

    @Test
    void aRecordThatLandsPastTheEndIsAcknowledgedOnlyWithAllBeforeIt() throws IOException {
        byte[] backup = Files.readAllBytes(file);
        write(aiko, "first");
        aiko.addRow("second");
        CompletableFuture<Set<String>> whenAcknowledged =
                aiko.receipt().thenApply(done -> assertDoesNotThrow(() -> addedRows(file)));
        beforeTheRecordLands(aiko, () -> Files.write(file, backup));

        aiko.save();

        assertEquals(Set.of("first", "second"), whenAcknowledged.getNow(Set.of()));
    }

    @Test
    void anOlderGenerationPutBackDuringAWriteIsLeftSoundAndReported() throws IOException {
        byte[] backup = Files.readAllBytes(file);
        write(aiko, "first");
        aiko.compact();
        write(aiko, "second");
        aiko.addRow("third");
        beforeTheRecordLands(aiko, () -> Files.write(file, backup));

        assertFalse(aiko.trySave());

        assertFalse(aiko.receipt().isDone());
        assertTrue(aiko.session.status().problem().startsWith("The file was replaced"));
        assertEquals(Set.of(), addedRows(file));
    }

    @Test
    void theHoleOfAWriterThatDiedIsReadThroughAndBlankedByTheNext() throws IOException {
        byte[] backup = Files.readAllBytes(file);
        write(aiko, "first");
        aiko.addRow("second");
        beforeTheRecordLands(aiko, () -> {
            Files.write(file, backup);
            aiko.disk.at(1, name -> aiko.place.kill());
        });
        assertFalse(aiko.trySave());
        assertThrows(PlanFileException.class, () -> addedRows(file));

        write(new Person("Chie", file), "chie");

        assertEquals(Set.of("chie"), addedRows(file));
        assertEquals(2, aiko.again().session.pending().orElseThrow().edits());
    }

    @Test
    void damageAwayFromAStrayWriteIsStillDamage() throws IOException {
        write(aiko, "first");
        write(aiko, "second");
        aiko.addRow("third");
        beforeTheRecordLands(aiko, () -> aiko.disk.at(1, name -> aiko.place.kill()));
        assertFalse(aiko.trySave());
        write(ben, "ben");

        Files.writeString(file, Files.readString(file).replace("<text>first", "<text>frist"));

        assertTrue(assertThrows(PlanFileException.class, () -> Person.describe(file))
                .problem()
                .contains("damaged"));
    }

    @Test
    void deletingTheHiddenFolderAtAnyMomentCostsNoEditOfSomebodyWhoThenLeaves() throws IOException {
        atEveryOperation(operation -> {
            write(aiko, "first");
            aiko.addRow("aiko");
            AtomicBoolean reached = aiko.disk.at(operation, name -> {
                deleteHiddenFolder();
                write(ben, "ben-with-a-longer-record");
                ben.session.close();
            });
            aiko.save();
            if (reached.get()) {
                assertTrue(aiko.receipt().isDone());
                assertEquals(Set.of("first", "aiko", "ben-with-a-longer-record"), addedRows(file), "at " + operation);
            }
            return reached;
        });
    }

    @Test
    void whereThePlanCannotBeReplacedWhatASecondHolderLostIsWrittenAgain() throws IOException {
        write(aiko, "first");
        aiko.addRow("aiko");
        ben.disk.setHook(operation -> {
            if ("rename".equals(operation) && hiddenFiles().stream().anyMatch(path -> path.endsWith("successor"))) {
                throw new FileSystemException(file.toString(), null, "Device or resource busy");
            }
        });
        beforeTheRecordLands(aiko, () -> {
            deleteHiddenFolder();
            write(ben, "ben-with-a-longer-record");
            write(ben, "ben-again");
        });

        aiko.save();
        assertEquals(Set.of("first", "aiko"), addedRows(file));
        meet();

        assertEquals(Set.of("first", "aiko", "ben-with-a-longer-record", "ben-again"), addedRows(file));
        assertTrue(ben.notices.get(0).contains("written again"));
    }

    @Test
    void aPlanThatIsRenamedAtAnyMomentOfACompactionKeepsItsNewName() throws IOException {
        atEveryOperation(operation -> {
            Path renamed = file.resolveSibling("renamed.pwplan");
            write(aiko, "aiko");
            String generation = PlanFiles.read(file, Person.QUIET).generation();
            AtomicBoolean reached = aiko.disk.at(operation, name -> Files.move(file, renamed));

            FileStep.attempt(() -> Compaction.run(aiko.place.at(file), generation, Password.NONE));

            if (reached.get()) {
                assertFalse(ben.trySave());
                assertFalse(Files.exists(file), "at " + operation);
                assertEquals(Set.of("aiko"), addedRows(renamed));
            }
            return reached;
        });
    }

    @Test
    void aBackupPutBackWhileTheNextGenerationIsWrittenStays() throws IOException {
        byte[] backup = Files.readAllBytes(file);
        write(aiko, "aiko");
        aiko.disk.setHook(operation -> {
            if ("force".equals(operation)) {
                Files.write(file, backup);
            }
        });

        assertThrows(IOException.class, aiko::compact);

        assertArrayEquals(backup, Files.readAllBytes(file));
    }

    @Test
    void aWriteUnderTheOldNameDoesNotReachWhatIsWrittenUnderTheNew() throws IOException {
        Path renamed = file.resolveSibling("renamed.pwplan");
        write(aiko, "first");
        aiko.addRow("aiko");
        beforeTheRecordLands(aiko, () -> write(new Person("Chie", Files.move(file, renamed)), "chie"));

        assertFalse(aiko.trySave());

        assertFalse(aiko.receipt().isDone());
        assertEquals(Set.of("first", "chie"), addedRows(renamed));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java does not tell the number of hard links there.")
    void aSecondHardLinkIsReadOnlyAndTheNameInUseGoesOn() throws IOException {
        write(aiko, "first");
        Path link = Files.createLink(folder.resolve("link.pwplan"), file);

        Person chie = new Person("Chie", link);
        write(aiko.again(), "second");

        assertTrue(chie.session.readOnly().orElseThrow().contains("link.pwplan is one of several hard links"));
        assertEquals(Set.of("first", "second"), addedRows(link));
    }

    @Test
    void writesThatKeepFailingPileNothingUp() throws IOException {
        write(aiko, "first");
        aiko.addRow("second");
        aiko.disk.setHook(operation -> {
            if ("write".equals(operation) && isPromised()) {
                throw new IOException("No space left on device");
            }
        });
        for (int i = 0; i < 20; i++) {
            assertFalse(aiko.trySave());
        }

        assertEquals(
                2, new HiddenFolder(file, new SystemDisk()).names("former-").size());
        aiko.disk.heal();
        meet();
        assertEquals(Set.of("first", "second"), addedRows(file));
    }

    @Test
    void aSaveDoesNotTakeARememberedAbsenceForADeletedPlan() throws IOException {
        Path single = Person.planFile(folder.resolve("single"), Mode.SINGLE, 1);
        CachingClient client = new CachingClient(new SystemDisk(), 100);
        Person chie = new Person(Person.access("Chie"), single, new Workplace(new Computer(), client));
        Path away = Files.move(single, folder.resolve("away"));
        assertThrows(NoSuchFileException.class, () -> client.read(single));
        Files.move(away, single);
        Person dai = new Person("Dai", single);
        write(dai, "dai");
        chie.addRow("chie");

        assertFalse(chie.trySave());

        assertEquals(Set.of("dai"), addedRows(single));
    }
}
