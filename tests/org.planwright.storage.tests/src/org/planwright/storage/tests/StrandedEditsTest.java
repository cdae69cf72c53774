package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.fixtures.Plans;
import org.planwright.storage.Mode;
import org.planwright.storage.Pending;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.Unkept;
import org.planwright.storage.disk.SystemDisk;

/** Edits that their file will not take, or that the profile will not. */
class StrandedEditsTest extends TwoPeople {
    private Person open(Path plan) throws IOException {
        return new Person(Person.access("Aiko"), plan, new Workplace(aiko.place.computer, new SystemDisk()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void thoseOfARenamedPlanAreOfferedUnderItsNewName(boolean replay) throws IOException {
        aiko.addRow("written");
        aiko.save();
        aiko.addRow("waiting");
        aiko.session.close();
        Path former = file.toRealPath();
        Path renamed = Files.move(file, folder.resolve("新しい 名前.pwplan"));

        Person again = open(renamed);

        assertEquals(
                Optional.of(new Pending(Pending.Kind.DIVERGED, 1, Plans.CLOCK.instant(), Optional.of(former))),
                again.session.pending());
        again.session.resolvePending(replay);
        again.save();
        again.session.close();
        assertEquals(replay, new Person("Chie", renamed).has("waiting"));
        assertEquals(Optional.empty(), open(renamed).session.pending());
    }

    @Test
    void oneFailedRequestAtTheOpeningDoesNotHideThoseOfARenamedPlan() throws IOException {
        aiko.addRow("waiting");
        aiko.session.close();
        Path renamed = Files.move(file, folder.resolve("renamed.pwplan"));

        for (int operation = 0; ; operation++) {
            Workplace place = new Workplace(aiko.place.computer, new SystemDisk());
            AtomicBoolean reached = place.disk.at(operation, name -> {
                throw new IOException("Input/output error");
            });
            try {
                Person again = new Person(Person.access("Aiko"), renamed, place);
                assertTrue(
                        again.session.pending().isPresent()
                                || again.session.readOnly().isPresent(),
                        "at " + operation);
            } catch (PlanFileException reported) {
                assertTrue(reached.get());
            }
            place.kill();
            if (!reached.get()) {
                break;
            }
        }
    }

    @Test
    void whileTheFormerNameCannotBeLookedAtTheyWaitForALaterOpening() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        aiko.addRow("waiting");
        aiko.session.close();
        Path former = file.toRealPath();
        Path renamed = Files.move(file, folder.resolve("renamed.pwplan"));
        // A link to itself is neither a file nor missing.
        Files.createSymbolicLink(former, former);

        assertEquals(Optional.empty(), open(renamed).session.pending());
        Files.delete(former);
        assertTrue(open(renamed).session.pending().isPresent());
    }

    @Test
    void aCopyIsNotOfferedThemWhileTheOriginalIsThere() throws IOException {
        aiko.addRow("waiting");
        aiko.session.close();

        assertEquals(
                Optional.empty(),
                open(Files.copy(file, folder.resolve("copy.pwplan"))).session.pending());
    }

    @Test
    void whatTheProfileCannotTakeIsWithdrawnAndWhatItHasStays() throws IOException {
        aiko.disk.disconnect();
        aiko.addRow("kept");
        aiko.place.program.profile.disconnect();
        aiko.addRow("withdrawn");

        Unkept unkept = aiko.session.keepOrGiveUp().join().orElseThrow();

        assertEquals(
                new Unkept(unkept.problem(), Set.of(aiko.changes.get(0)), Set.of(aiko.changes.get(1)), Set.of()),
                unkept);
        assertTrue(unkept.problem().contains(Computer.PROFILE.resolve("outbox") + " (Host is down)"));
        assertEquals(List.of("r0", "r1", "r2", "r3", "kept"), aiko.again().topRows());
    }

    @Test
    void aProfileThatWorksAgainTakesThemAtTheLastMoment() throws IOException {
        aiko.place.program.profile.disconnect();
        aiko.addRow("kept");
        aiko.place.program.profile.heal();

        assertEquals(Optional.empty(), aiko.session.keepOrGiveUp().join());

        assertEquals(Optional.empty(), aiko.session.profileProblem());
        aiko.place.kill();
        assertTrue(aiko.again().has("kept"));
    }

    @Test
    void aWithdrawnEditNeverLandsWhereverItsWriteHadGot() throws IOException {
        Set<Boolean> fates = new HashSet<>();
        for (int operation = 0; ; operation++) {
            open();
            aiko.place.program.profile.disconnect();
            aiko.addRow("unkept");
            List<Unkept> result = new ArrayList<>();

            AtomicBoolean reached = aiko.disk.at(operation, name -> {
                aiko.session.keepOrGiveUp().join().ifPresent(result::add);
            });
            try {
                aiko.trySave();
            } catch (OperationCanceledException closed) {
                assertTrue(reached.get());
            }
            if (!reached.get()) {
                break;
            }
            ben.addRow("ben");
            ben.save();
            boolean withdrawn = !result.get(0).withdrawn().isEmpty();
            assertEquals(!withdrawn, ben.has("unkept"), "at " + operation);
            fates.add(withdrawn);
        }
        assertEquals(Set.of(true, false), fates);
    }

    @Test
    void anEditThatOnlyReachedTheProfileInPartOfAFailedWriteIsNotRevived() throws IOException {
        aiko.disk.disconnect();
        aiko.addRow("kept");
        aiko.place.program.profile.setHook(operation -> {
            if ("force".equals(operation)) {
                throw new IOException("No space left on device");
            }
        });
        aiko.addRow("withdrawn");

        assertEquals(
                Set.of(aiko.changes.get(1)),
                aiko.session.keepOrGiveUp().join().orElseThrow().withdrawn());

        assertFalse(aiko.again().has("withdrawn"));
    }

    @Test
    void saveAsDoesNotReplaceASharedPlanThatSomebodyHasOpen() throws IOException {
        Person chie = new Person("Chie", Person.planFile(folder.resolve("other"), Mode.SINGLE, 1));
        chie.place.meanwhile = ben::attend;

        PlanFileException refusal = assertThrows(PlanFileException.class, () -> chie.saveAs(file, Mode.SHARED));

        assertTrue(refusal.problem().startsWith("Ben has this plan open"), refusal.problem());
        assertEquals(ben.describe(), Person.describe(file));
    }
}
