package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.change.Change;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.storage.Access;
import org.planwright.storage.InUseException;
import org.planwright.storage.Mode;
import org.planwright.storage.Pending;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.Machine;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.disk.SystemMachine;
import org.planwright.storage.lock.FolderLock;
import org.planwright.storage.lock.HiddenFolder;
import org.planwright.storage.session.Loop;
import org.planwright.storage.session.Sessions;

class SingleModeTest {
    @TempDir
    Path folder;

    private Path file;
    private Person aiko;

    @BeforeEach
    void aikoHasThePlan() throws IOException {
        file = Person.planFile(folder, Mode.SINGLE, 3);
        aiko = new Person("Aiko", file);
    }

    /** A place from which Aiko is seen to live. */
    private Workplace besideAiko() {
        Workplace place = new Workplace();
        place.meanwhile = aiko::attend;
        return place;
    }

    private PlanSession command(Workplace place) throws PlanFileException {
        return Sessions.open(place.at(file), Person.access("Script"), Runnable::run, true, Person.QUIET);
    }

    @Test
    void aSecondPersonIsToldWhoHasItAndMayWatch() throws IOException {
        assertEquals(
                "Aiko has this plan open in single mode.",
                assertThrows(InUseException.class, () -> new Person(Person.access("Ben"), file, besideAiko()))
                        .problem());

        Person ben = new Person(new Access("Ben", Computer.PROFILE, null, true), file, besideAiko());
        aiko.rename("r0", "Lease");
        aiko.save();
        ben.place.run(Loop.Job.FOLLOW);

        assertThrows(Refusal.class, () -> ben.addRow("no"));
        assertEquals(Person.describe(file), ben.describe());
        assertFalse(ben.session.isDirty());
    }

    @Test
    void neitherACommandNorSaveAsWritesOverAHeldPlan() throws IOException {
        Person ben =
                new Person(Person.access("Ben"), Person.planFile(folder.resolve("b"), Mode.SINGLE, 1), besideAiko());

        assertThrows(InUseException.class, () -> command(besideAiko()));
        assertThrows(InUseException.class, () -> ben.saveAs(file, Mode.SINGLE));

        assertEquals(aiko.describe(), Person.describe(file));
        assertEquals(Optional.empty(), aiko.saveAs(file, Mode.SINGLE).readOnly());
    }

    @Test
    void aCommandLeavesNeitherAHoldNorEditsToOfferBack() throws IOException {
        aiko.session.close();
        Workplace place = new Workplace(aiko.place.computer, new SystemDisk());
        PlanDocument document = command(place).document();
        RowEdits.add(document, document.plan(), null, NewElements.row("Failed"));

        Person ben = new Person("Ben", file);
        ben.session.close();
        place.kill();

        assertEquals(Duration.ZERO, ben.place.waited);
        assertEquals(Optional.empty(), aiko.again().session.pending());
    }

    @Test
    void aCrashedHolderBlocksAnotherComputerForOneLease() throws IOException {
        aiko.place.kill();

        assertEquals(FolderLock.LEASE, new Person("Ben", file).place.waited);
    }

    @Test
    void whatTheHolderSavesOnLeavingIsSeenByWhoWaited() throws IOException {
        aiko.rename("r0", "Last word");
        Workplace place = new Workplace();
        place.meanwhile = () -> {
            aiko.trySave();
            aiko.session.close();
        };

        assertEquals(
                "Last word",
                new Person(Person.access("Ben"), file, place).row("r0").getText());
    }

    @Test
    void ofTwoWhoOpenAtOnceOneGetsIt() throws IOException {
        aiko.session.close();
        for (int operation = 0; ; operation++) {
            List<Person> in = new ArrayList<>();
            Workplace first = new Workplace();
            Workplace second = new Workplace();
            first.meanwhile = () -> in.forEach(Person::attend);
            second.meanwhile = Activity::suspend;
            Activity ben = new Activity(() -> tryOpen("Ben", second, in));
            AtomicBoolean done = new AtomicBoolean();
            AtomicBoolean reached = first.disk.at(operation, name -> done.set(ben.resume()));
            tryOpen("Aiko", first, in);
            first.disk.heal();
            while (!done.get()) {
                in.forEach(Person::attend);
                done.set(ben.resume());
            }

            assertEquals(1, in.size(), "at " + operation);
            in.get(0).session.close();
            if (!reached.get()) {
                break;
            }
        }
    }

    private boolean tryOpen(String name, Workplace place, List<Person> in) {
        try {
            return in.add(new Person(Person.access(name), file, place));
        } catch (PlanFileException refused) {
            assertInstanceOf(InUseException.class, refused);
            return false;
        }
    }

    @Test
    void afterACrashEveryUnsavedEditIsOfferedBackAtOnce() throws IOException {
        aiko.rename("r0", "Saved");
        aiko.save();
        RandomEdits edits = new RandomEdits(aiko.document, 7);
        for (int i = 0; i < 30; i++) {
            edits.edit();
        }
        aiko.document.undo();
        aiko.place.kill();

        Person back = aiko.again();
        assertEquals(Duration.ZERO, back.place.waited);
        assertEquals(
                Optional.of(new Pending(Pending.Kind.CRASH, aiko.changes.size() - 1, Plans.CLOCK.instant())),
                back.session.pending());
        assertEquals(Person.describe(file), back.describe());
        back.session.resolvePending(true);
        assertTrue(back.session.isDirty());
        back.place.kill();

        Person again = back.again();
        again.session.resolvePending(true);
        again.save();
        again.place.kill();
        assertEquals(aiko.describe(), Person.describe(file));
        assertEquals(Optional.empty(), again.again().session.pending());
    }

    @Test
    void closingDropsUnsavedEdits() throws IOException {
        aiko.rename("r0", "Unwanted");

        aiko.session.close();

        assertTrue(aiko.session.closed().isDone());
        assertEquals("", aiko.place.computer.disk.everything());
    }

    @Test
    void theHistoryHasSavedAndUnsavedEditsAndGoesAlongToACopy() throws IOException {
        aiko.rename("r0", "Saved");
        aiko.save();
        List<Change> earlier = aiko.session.history();
        aiko.rename("r0", "Unsaved");
        assertEquals(
                aiko.changes, aiko.session.history().stream().map(Change::id).toList());
        assertEquals(1, earlier.size());

        Path copy = folder.resolve("copy.pwplan");
        aiko.saveAs(copy, Mode.SHARED);

        assertEquals(
                aiko.changes,
                new Person("Ben", copy)
                        .session.history().stream().map(Change::id).toList());
    }

    @Test
    void whoIsLeftBehindBySingleModeReadsUntilItIsSharedAgain() throws IOException {
        aiko.session.switchMode(Mode.SHARED, Person.QUIET);
        Person ben = new Person(Person.access("Ben"), file, besideAiko());
        ben.addRow("waiting");
        aiko.session.switchMode(Mode.SINGLE, Person.QUIET);

        assertFalse(ben.trySave());
        assertEquals(Optional.of("Aiko has this plan open in single mode."), ben.session.readOnly());
        assertTrue(ben.session.isDirty());

        aiko.session.switchMode(Mode.SHARED, Person.QUIET);
        Person.syncAll(ben, aiko);
        assertEquals(Optional.empty(), ben.session.readOnly());
        assertTrue(aiko.has("waiting"));
    }

    @Test
    void aSaveWhoseRenameLeftNoPlanCanBeRepeated() throws IOException {
        aiko.rename("r0", "Lease");
        aiko.disk.setHook(operation -> {
            if (new HiddenFolder(file, new SystemDisk()).successor().isPresent()) {
                Files.deleteIfExists(file);
                throw new IOException("Connection reset");
            }
        });
        assertFalse(aiko.trySave());

        aiko.disk.heal();
        aiko.save();

        assertEquals(aiko.describe(), Person.describe(file));
    }

    @Test
    void thisMachineKnowsWhichOfItsProcessesHaveEnded() {
        Machine machine = SystemMachine.INSTANCE;

        assertFalse(machine.hasEnded(machine.process()));
        assertTrue(machine.hasEnded(machine.process().replaceFirst("\\d+", "999999999")));
        assertFalse(machine.hasEnded("999999999@elsewhere"));
    }
}
