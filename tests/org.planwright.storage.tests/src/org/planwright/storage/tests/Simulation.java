package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Operation;
import org.planwright.core.document.Commit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.file.Compaction;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.format.PlanReader;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.secrets.Salt;
import org.planwright.storage.session.Loop;

/** People who edit one plan on a faulty share, go offline, crash and come back, all as one seed decides. */
final class Simulation {
    private static final Path FILE = Path.of("/shop.pwplan").toAbsolutePath();
    private static final int STEPS = 300;
    private static final int ROWS = 5;
    private static final String PASSWORD = "sesame";

    final FaultyShare share;

    private final Plan start = Plans.chains(ROWS);
    private final Random random;
    private final boolean forgetful;
    private final boolean encrypted;
    private final Password password = Password.of(PASSWORD);
    private final List<Desk> desks = new ArrayList<>();
    private final List<Edit> edits = new ArrayList<>();

    /** One change, and what its author has been given to believe about it. */
    private static final class Edit {
        final Commit commit;
        boolean acknowledged;
        boolean refused;
        boolean inProfile;

        Edit(Commit commit) {
            this.commit = commit;
        }
    }

    /** With every third seed the share also forgets records that it had confirmed, and every fifth is encrypted. */
    Simulation(long seed, boolean fenced) throws IOException {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        share = new FaultyShare(random, fenced);
        forgetful = fenced && seed % 3 == 0;
        encrypted = seed % 5 == 0;
        Protection protection =
                encrypted ? Protection.NONE.withPasswords(password, Password.NONE, Salt.random(10)) : Protection.NONE;
        file().create(start, new Header(Mode.SHARED, Lineage.fresh()).with(protection), Person.QUIET);
        for (int i = 0; i < 2 + seed % 4; i++) {
            desks.add(new Desk("Person " + i));
        }
    }

    private PlanFile file() {
        return new Workplace(new Computer(), share).at(FILE);
    }

    void run() throws IOException {
        share.setFaulty(true);
        for (int step = 0; step < STEPS; step++) {
            desks.get(random.nextInt(desks.size())).step();
            if (forgetful && random.nextInt(100) == 0) {
                forgetRecords();
            }
        }
        share.setFaulty(false);
        desks.forEach(Desk::finish);
        for (int round = 0; round < 3; round++) {
            desks.forEach(Desk::settle);
        }
        if (!encrypted) {
            checkRecords();
        }
        check();
    }

    private void forgetRecords() throws IOException {
        desks.forEach(Desk::finish);
        FileState state = file().load("", password, Person.QUIET).state();
        int records = (int) (state.end().offset() - state.snapshotBytes());
        if (records > 2
                && share.list(FILE.getParent()).contains(FILE.getFileName().toString())) {
            share.truncate(FILE, (int) state.snapshotBytes() + 1 + random.nextInt(records - 2));
            // A crash before the profile had an edit, and then this, leave no copy of it anywhere.
            Lineage left = file().load("", password, Person.QUIET).state().lineage();
            edits.removeIf(
                    edit -> !edit.inProfile && !left.covers(edit.commit.change().id()));
        }
    }

    /** By the bytes, which also works for a file that a late write has made unreadable. */
    private void checkRecords() throws IOException {
        String text = new String(share.read(FILE).input(0).readAllBytes(), StandardCharsets.UTF_8);
        for (Edit edit : edits) {
            ChangeId id = edit.commit.change().id();
            if (edit.acknowledged && edit.commit.kind() == Commit.Kind.EDIT) {
                String mark = "writer=\"" + id.writer() + "\" counter=\"" + id.counter() + "\" author=";
                assertTrue(text.contains(mark), "Lost an acknowledged edit");
            }
        }
    }

    private void check() {
        PlanReader.Loaded loaded = assertDoesNotThrow(() -> file().load("", password, Person.QUIET), "Unreadable");
        Map<ChangeId, Change> history = new HashMap<>();
        PlanDocument replayed = Plans.document(start);
        for (Change change : loaded.state().history().changes()) {
            assertNull(history.put(change.id(), change), "Applied twice");
            replayed.replayChecked(change.operations());
        }
        edits.forEach(edit -> check(edit, history.get(edit.commit.change().id())));
        String inFile = Plans.describe(loaded.document().plan());
        assertEquals(Plans.describe(replayed.plan()), inFile, "The plan is not what its changes make");
        for (Desk desk : desks) {
            assertEquals(inFile, desk.person.describe(), desk.name);
            assertEquals(SyncStatus.SAVED, desk.person.session.status());
            PlanDocument.check(desk.person.document.plan());
        }
    }

    private static void check(Edit edit, @Nullable Change inFile) {
        if (edit.refused) {
            assertTrue(
                    inFile == null
                            || inFile.operations().stream()
                                    .allMatch(each -> each instanceof Operation.Create made
                                            && made.type() == PlanPackage.Literals.CONFLICT),
                    "A refused change has landed");
        } else if (edit.commit.kind() == Commit.Kind.EDIT) {
            assertFalse(inFile == null && edit.acknowledged, "Lost an acknowledged edit");
            assertFalse(inFile == null && edit.inProfile, "Lost an edit from the outbox");
        }
    }

    /** One person's computer, with or without the plan open. */
    private final class Desk {
        private final String name;
        private final Computer computer = new Computer();
        private final List<Activity> activities = new ArrayList<>();
        private final Deque<Runnable> errands = new ArrayDeque<>();
        private final List<Edit> made = new ArrayList<>();
        private Workplace place;
        private @Nullable Person person;
        private RandomEdits editor;
        private boolean offline;
        private boolean following;

        Desk(String name) {
            this.name = name;
            open();
        }

        private void open() {
            place = new Workplace(computer, share);
            place.program.errands = errands::add;
            place.meanwhile = Activity::suspend;
            place.disk.setHook(operation -> {
                if (offline) {
                    throw new IOException("Host is down");
                }
                share.disturb(operation);
            });
            made.clear();
            try {
                person = new Person(new Access(name, Computer.PROFILE, PASSWORD, false), FILE, place);
            } catch (PlanFileException unreachable) {
                end();
                return;
            }
            person.session.resolvePending(true);
            editor = new RandomEdits(person.document, random.nextLong());
            PlanSession session = person.session;
            person.onCommit = commit -> watch(session, commit);
        }

        private void watch(PlanSession session, Commit commit) {
            Edit edit = new Edit(commit);
            edits.add(edit);
            made.add(edit);
            session.durable(commit.change().id()).whenComplete((done, failure) -> {
                edit.acknowledged = failure == null;
                edit.refused = failure != null && !failure.getMessage().contains("was closed");
            });
        }

        void step() {
            int dice = random.nextInt(100);
            offline ^= random.nextInt(offline ? 8 : 50) == 0;
            if (person == null) {
                open();
            } else if (dice < 25) {
                editor.attempt();
            } else if (dice < 33) {
                travel(dice < 30 ? person.document::undo : person.document::redo);
            } else if (dice < 80) {
                work();
            } else if (dice < 92) {
                runErrands();
            } else if (dice < 94) {
                place.run(Loop.Job.ATTEND);
            } else if (dice < 97) {
                activities.add(new Activity(this::compact));
            } else if (dice < 99) {
                end();
            } else {
                close();
            }
        }

        private void travel(BooleanSupplier direction) {
            try {
                direction.getAsBoolean();
            } catch (Refusal skipped) {
                assertTrue(skipped.getMessage().contains("skipped"), skipped.getMessage());
            }
        }

        /** Lets the session follow its file, or one of its stalled activities go on. */
        private void work() {
            if (!following) {
                following = true;
                PlanSession session = person.session;
                activities.add(new Activity(() -> follow(session)));
            }
            int chosen = random.nextInt(activities.size());
            if (activities.get(chosen).resume()) {
                activities.remove(chosen);
            }
        }

        private void follow(PlanSession session) {
            try {
                session.save(Person.QUIET);
            } catch (PlanFileException | OperationCanceledException triedAgainLater) {
                return;
            } finally {
                following = false;
            }
        }

        private void compact() {
            try {
                PlanFile file = place.at(FILE);
                Compaction.run(
                        file,
                        file.load("", password, Person.QUIET).state().lineage().generation(),
                        password);
            } catch (IOException triedAgainLater) {
                return;
            }
        }

        private void runErrands() {
            while (!errands.isEmpty()) {
                errands.remove().run();
            }
            made.forEach(edit -> edit.inProfile = true);
        }

        private void finishActivities() {
            while (!activities.isEmpty()) {
                activities.removeIf(Activity::resume);
            }
        }

        void finish() {
            offline = false;
            finishActivities();
            runErrands();
        }

        void settle() {
            if (person == null) {
                open();
            }
            if (person != null) {
                person.trySave();
                runErrands();
            }
        }

        private void close() {
            person.session.close();
            finishActivities();
            runErrands();
            assertTrue(person.session.closed().isDone());
            end();
        }

        /** Kills the process. What it had yet to write to its profile is gone. */
        private void end() {
            place.kill();
            finishActivities();
            if (person != null) {
                // One that was taken back on screen, with its receipt still to come, may arrive or not.
                List<ChangeId> shown =
                        person.session.history().stream().map(Change::id).toList();
                made.stream()
                        .filter(edit -> !shown.contains(edit.commit.change().id()))
                        .filter(edit -> person.notices.stream()
                                .anyMatch(notice ->
                                        notice.startsWith(edit.commit.change().label() + " was taken back")))
                        .forEach(edit -> edit.inProfile = false);
            }
            errands.clear();
            made.clear();
            person = null;
        }
    }
}
