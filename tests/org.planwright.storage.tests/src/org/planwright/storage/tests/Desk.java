package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.Commit;
import org.planwright.core.document.Refusal;
import org.planwright.fixtures.RandomEdits;
import org.planwright.storage.Access;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.file.Compaction;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.session.Loop;

/** One person's computer in a {@link Simulation}, with or without the plan open. */
final class Desk {
    static final String PASSWORD = "sesame";

    private final String name;
    private final Random random;
    private final FaultyShare share;
    private final Disk client;
    private final Accidents accidents;
    private final List<Edit> edits;
    private final Password password = Password.of(PASSWORD);
    private final Computer computer = new Computer();
    private final List<Activity> activities = new ArrayList<>();
    private final Deque<Runnable> errands = new ArrayDeque<>();
    private final List<Edit> made = new ArrayList<>();
    private Workplace place;
    private @Nullable Person person;
    private RandomEdits editor;
    private boolean offline;
    private boolean following;

    /** One change, and what its author has been given to believe about it. */
    static final class Edit {
        final Commit commit;
        boolean acknowledged;
        boolean refused;
        boolean inProfile;

        Edit(Commit commit) {
            this.commit = commit;
        }
    }

    /**
     * @param client the share as this computer sees it
     * @param edits gets each one that is made here
     */
    Desk(String name, Random random, FaultyShare share, Disk client, Accidents accidents, List<Edit> edits) {
        this.name = name;
        this.random = random;
        this.share = share;
        this.client = client;
        this.accidents = accidents;
        this.edits = edits;
        open();
    }

    Person person() {
        return Objects.requireNonNull(person, name);
    }

    private void open() {
        place = new Workplace(computer, client);
        place.program.errands = errands::add;
        place.meanwhile = Activity::suspend;
        Workplace own = place;
        place.disk.setHook(operation -> {
            if (offline && !share.sparesCaller()) {
                throw new IOException("Host is down");
            }
            share.disturb(operation);
            // The last request of a process that was killed meanwhile would make the accident a second fault.
            if (!own.killed) {
                accidents.mayStrike(operation);
            }
        });
        made.clear();
        try {
            person = new Person(new Access(name, Computer.PROFILE, PASSWORD, false), share.plan(), place);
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
            PlanFile file = place.at(share.plan());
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

    /** Whoever has the plan open under a name that it no longer has opens it again. */
    void settle() {
        if (person != null && !person.session.file().equals(share.plan())) {
            close();
        }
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
