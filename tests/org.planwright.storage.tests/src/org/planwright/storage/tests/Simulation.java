package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Operation;
import org.planwright.core.document.Commit;
import org.planwright.core.document.PlanDocument;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.storage.Mode;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.secrets.Salt;

/** People who edit one plan on a faulty share, go offline, crash and come back, all as one seed decides. */
final class Simulation {
    private static final int STEPS = 300;
    private static final int ROWS = 5;

    final FaultyShare share;
    final Accidents accidents;
    private final Plan start = Plans.chains(ROWS);
    private final Random random;
    private final Accidents.Kind kind;
    private final boolean encrypted;
    private final Password password = Password.of(Desk.PASSWORD);
    private final List<Desk> desks = new ArrayList<>();
    private final List<CachingClient> caches = new ArrayList<>();
    private final List<Desk.Edit> edits = new ArrayList<>();
    private final Set<Desk.Edit> found = new HashSet<>();
    private String searched = "";

    /** The seed picks one kind of accident, and whether the plan is encrypted and the clients cache. */
    Simulation(long seed) throws IOException {
        this(seed, Accidents.Kind.values()[(int) (seed % Accidents.Kind.values().length)], FaultyShare.Sabotage.NONE);
    }

    Simulation(long seed, Accidents.Kind kind, FaultyShare.Sabotage sabotage) throws IOException {
        this.kind = kind;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        share = new FaultyShare(random, sabotage);
        accidents = new Accidents(kind, share, random);
        encrypted = seed % 5 == 0;
        Protection protection =
                encrypted ? Protection.NONE.withPasswords(password, Password.NONE, Salt.random(10)) : Protection.NONE;
        new Workplace(new Computer(), share)
                .at(share.plan())
                .create(start, new Header(Mode.SHARED, Lineage.fresh()).with(protection), Person.QUIET);
        boolean caching = random.nextBoolean();
        for (int i = 2 + random.nextInt(4); i > 0; i--) {
            CachingClient client = new CachingClient(share, caching ? 1 + random.nextInt(80) : 0);
            caches.add(client);
            desks.add(new Desk("Person " + i, random, share, client, accidents, edits));
        }
    }

    void run() throws IOException {
        share.setFaulty(true);
        for (int step = 0; step < STEPS; step++) {
            desks.get(random.nextInt(desks.size())).step();
            accidents.checkOldNames();
            checkRecords();
        }
        accidents.end();
        share.setFaulty(false);
        caches.forEach(CachingClient::stopCaching);
        desks.forEach(Desk::finish);
        for (int round = 0; round < 3; round++) {
            desks.forEach(Desk::settle);
        }
        accidents.checkOldNames();
        checkRecords();
        assertDoesNotThrow(
                () -> new Workplace(new Computer(), share).at(share.plan()).load("", password, Person.QUIET),
                "Unreadable");
        // What a writer that died has left after the last record goes with the next edit.
        desks.get(0).person().addRow("last");
        desks.get(0).settle();
        desks.forEach(Desk::settle);
        check();
    }

    /** Unless an accident takes records away, none that was acknowledged is missing even for a moment. */
    private void checkRecords() throws IOException {
        if (encrypted || kind.takesRecords() || !share.exists(share.plan())) {
            return;
        }
        String text = new String(share.bytes(share.plan()), StandardCharsets.UTF_8);
        // What was found is still there, as long as the file has only grown.
        if (!text.startsWith(searched)) {
            found.clear();
        }
        searched = text;
        for (Desk.Edit edit : edits) {
            ChangeId id = edit.commit.change().id();
            if (edit.acknowledged && edit.commit.kind() == Commit.Kind.EDIT && found.add(edit)) {
                String mark = "writer=\"" + id.writer() + "\" counter=\"" + id.counter() + "\" author=";
                assertTrue(text.contains(mark), "Lost an acknowledged edit");
            }
        }
    }

    /** By the file's bytes alone, as a copy of it would be read. */
    private void check() {
        PlanFileReader.Loaded loaded = assertDoesNotThrow(
                () -> PlanFileReader.read(share.read(share.plan()).input(0), "", Plans.CLOCK, password), "Unreadable");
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
            Person person = desk.person();
            assertEquals(SyncStatus.SAVED, person.session.status());
            assertEquals(inFile, person.describe(), person.document.author());
            PlanDocument.check(person.document.plan());
        }
    }

    private void check(Desk.Edit edit, @Nullable Change inFile) {
        if (edit.refused) {
            assertTrue(
                    inFile == null
                            || inFile.operations().stream()
                                    .allMatch(each -> each instanceof Operation.Create made
                                            && made.type() == PlanPackage.Literals.CONFLICT),
                    "A refused change has landed");
        } else if (edit.commit.kind() == Commit.Kind.EDIT) {
            // A crash before the profile had an edit, and then the loss of its record, leave no copy of it anywhere.
            assertFalse(inFile == null && edit.acknowledged && !kind.takesRecords(), "Lost an acknowledged edit");
            assertFalse(inFile == null && edit.inProfile, "Lost an edit from the outbox");
        }
    }
}
