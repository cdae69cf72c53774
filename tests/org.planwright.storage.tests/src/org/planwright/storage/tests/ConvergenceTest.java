package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.Conflict;
import org.planwright.model.Element;
import org.planwright.storage.Mode;
import org.planwright.storage.format.ChangeReader;

class ConvergenceTest {
    private static final int STEPS = 300;

    private final List<Person> people = new ArrayList<>();
    private final Set<Person> busy = new HashSet<>();

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("planwright.seeds", 40));
    }

    /** With even seeds, file operations fail, and writers are paused in them for longer than a lease. */
    @ParameterizedTest
    @MethodSource("seeds")
    void randomEditsAndUndoEndInOnePlanWithEveryAcknowledgedChangeOnce(long seed) throws IOException {
        Random random = new Random(seed);
        Path file = Person.planFile(folder, Mode.SHARED, 5);
        List<RandomEdits> edits = new ArrayList<>();
        for (int i = 0; i < 2 + seed % 3; i++) {
            Person person = new Person("Person " + i, file);
            people.add(person);
            edits.add(new RandomEdits(person.document, random.nextLong()));
            followDeltas(person.document);
            if (seed % 2 == 0) {
                person.disk.setHook(operation -> disturb(random));
            }
        }
        for (int step = 0; step < STEPS; step++) {
            int who = random.nextInt(people.size());
            Person person = people.get(who);
            switch (random.nextInt(10)) {
                case 0, 1 -> travel(person.document::undo);
                case 2 -> travel(person.document::redo);
                case 3, 4 -> sync(person);
                default -> edits.get(who).attempt();
            }
        }
        people.forEach(person -> person.disk.heal());
        Person.syncAll(people.toArray(Person[]::new));

        assertAcknowledgedOnce(Files.readString(file));
        for (Conflict conflict : people.get(0).conflicts()) {
            assertNotEquals(List.of(), ChangeReader.operations(conflict.getOperations()));
        }
        PlanDocument.check(people.get(0).document.plan());
    }

    private void disturb(Random random) throws IOException {
        switch (random.nextInt(60)) {
            case 0 -> throw new IOException("Input/output error");
            case 1 -> sync(people.get(random.nextInt(people.size())));
            default -> {}
        }
    }

    private void sync(Person person) {
        if (busy.add(person)) {
            person.trySave();
            busy.remove(person);
        }
    }

    private static void travel(BooleanSupplier direction) {
        try {
            direction.getAsBoolean();
        } catch (Refusal skipped) {
            assertTrue(skipped.getMessage().contains("skipped"), skipped.getMessage());
        }
    }

    /** A view that hears only deltas must know exactly the objects that are in the plan. */
    private static void followDeltas(PlanDocument document) {
        Set<Element> known = new HashSet<>();
        Trees.walk(document.plan(), known::add);
        document.addListener(delta -> {
            delta.deleted().forEach(element -> assertTrue(known.remove(element)));
            delta.created().forEach(element -> assertTrue(known.add(element)));
            Set<Element> actual = new HashSet<>();
            Trees.walk(document.plan(), actual::add);
            assertEquals(actual, known);
        });
    }

    private void assertAcknowledgedOnce(String text) {
        for (Person person : people) {
            for (ChangeId change : person.changes) {
                CompletableFuture<Void> receipt = person.session.durable(change);
                String mark = "<change writer=\"" + change.writer() + "\" counter=\"" + change.counter() + "\"";
                assertTrue(receipt.isDone());
                assertTrue(receipt.isCompletedExceptionally() || text.contains(mark), mark);
                assertEquals(text.indexOf(mark), text.lastIndexOf(mark), mark);
            }
        }
    }
}
