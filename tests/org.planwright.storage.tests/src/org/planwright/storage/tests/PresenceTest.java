package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Refusal;
import org.planwright.storage.Colleague;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.lock.FolderLock;

class PresenceTest extends TwoPeople {
    private static List<String> seenBy(Person person) {
        person.attend();
        return person.session.colleagues().stream().map(Colleague::name).toList();
    }

    @Test
    void colleaguesAndTheirSelectionAreKnownAndAnnounced() {
        assertEquals(List.of(new Colleague("Aiko", Set.of())), ben.session.colleagues());
        AtomicInteger heard = new AtomicInteger();
        ben.session.addListener(heard::incrementAndGet);

        aiko.session.announceSelection(List.of("s1", "設計 1"));
        for (int beat = 0; beat < 2; beat++) {
            aiko.attend();
            ben.attend();
        }

        assertEquals(List.of(new Colleague("Aiko", Set.of("s1", "設計 1"))), ben.session.colleagues());
        assertEquals(1, heard.get());
    }

    @Test
    void aHugeSelectionIsCut() {
        aiko.session.announceSelection(
                IntStream.range(0, 50_000).mapToObj(i -> "s" + i).toList());
        aiko.attend();
        ben.attend();

        assertEquals(100, ben.session.colleagues().get(0).selection().size());
    }

    @Test
    void whoClosesIsGoneAtOnceAndWhoDiesAfterALease() throws IOException {
        Person chie = new Person("Chie", file);
        Person dai = new Person("Dai", file);
        assertEquals(List.of("Aiko", "Chie", "Dai"), seenBy(ben));

        chie.session.close();
        dai.place.kill();
        assertEquals(List.of("Aiko", "Dai"), seenBy(ben));
        aiko.attend();
        ben.place.waited = FolderLock.LEASE;

        assertEquals(List.of("Aiko"), seenBy(ben));
    }

    @Test
    void whoWasOnlyAsleepComesBack() {
        ben.place.waited = FolderLock.LEASE;
        assertEquals(List.of(), seenBy(ben));

        aiko.attend();

        assertEquals(List.of("Aiko"), seenBy(ben));
    }

    @ParameterizedTest
    @ValueSource(ints = {-5, 5})
    void modificationTimesMinutesOffChangeNothing(int minutes) throws IOException {
        FileTime wrong =
                FileTime.from(Files.getLastModifiedTime(file).toInstant().plusSeconds(60L * minutes));
        for (Person person : List.of(aiko, ben)) {
            person.disk.setHook(operation -> {
                for (Path path : everythingUnder(file.getParent())) {
                    Files.setLastModifiedTime(path, wrong);
                }
            });
            person.addRow(person.document.author());
        }

        meet();

        assertTrue(aiko.has("Ben") && ben.has("Aiko"));
        assertEquals(List.of("Aiko"), seenBy(ben));
        assertEquals(List.of(), ben.notices);
        assertEquals(Duration.ZERO, ben.place.waited);
    }

    @Test
    void aNewRecordInAFileOfTheSameSizeAndTimeIsNoticed() throws IOException {
        byte[] before = Files.readAllBytes(file);
        aiko.rename("r0", "Lease");
        aiko.save();
        byte[] after = Files.readAllBytes(file);
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.write(file, Arrays.copyOf(before, after.length)), time);
        ben.save();

        Files.setLastModifiedTime(Files.write(file, after), time);
        ben.save();

        assertEquals("Lease", ben.row("r0").getText());
    }

    @Test
    void theHiddenFolderCanBeDeletedWhenNobodyHasThePlanOpen() throws IOException {
        aiko.addRow("before");
        aiko.save();
        aiko.compact();
        aiko.session.close();
        ben.session.close();
        List<Path> hidden = new ArrayList<>(everythingUnder(file.resolveSibling(".shop.pwplan.d")));
        Collections.reverse(hidden);
        for (Path path : hidden) {
            Files.delete(path);
        }

        aiko = aiko.again();
        aiko.addRow("after");
        Person.syncAll(aiko);

        assertEquals(6, aiko.topRows().size());
    }

    private static List<Path> everythingUnder(Path top) throws IOException {
        try (Stream<Path> paths = Files.walk(top)) {
            return paths.toList();
        }
    }

    @Test
    void aFolderThatDeniesWritingOpensReadOnlyAndStillFollows() throws IOException {
        Workplace place = new Workplace();
        place.disk.setHook(operation -> {
            if (Set.of("create", "createFolder", "write", "rename", "delete").contains(operation)) {
                throw new AccessDeniedException(file.toString());
            }
        });
        Person guest = new Person(Person.access("Guest"), file, place);
        aiko.rename("r0", "Lease");

        Person.syncAll(aiko, guest);

        assertEquals(
                "The plan is read-only. You may not write to the folder " + file.getParent() + "; its owner ("
                        + Files.getOwner(file).getName() + ") can allow that in the folder’s permissions.",
                guest.session.readOnly().orElseThrow());
        assertEquals(
                guest.session.readOnly().orElseThrow(),
                assertThrows(Refusal.class, () -> guest.addRow("no")).getMessage());
        assertThrows(PlanFileException.class, () -> guest.session.switchMode(Mode.SINGLE, Person.QUIET));

        place.disk.heal();
        PlanSession copy = guest.saveAs(folder.resolve("copy.pwplan"), Mode.SINGLE);
        guest.addRow("yes");
        assertTrue(copy.isDirty());
    }
}
