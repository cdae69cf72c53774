package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.change.Operation;
import org.planwright.core.document.Commit;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.fixtures.UnseenOperations;
import org.planwright.model.Element;

class UndoLawsTest {
    private static final int EDITS = 1000;

    @Test
    void theRandomEditsReachEveryOperation() throws IOException, ClassNotFoundException {
        UnseenOperations operations = new UnseenOperations(
                "org.planwright.core",
                PlanDocument.class,
                Set.of(
                        "ItemEdits.signed",
                        "ElementEdits.requirePresent",
                        "PredecessorText.of",
                        "Variance.of",
                        "Summaries.progress",
                        "TaskEdits.newBar",
                        "TaskEdits.firstDay",
                        "TaskEdits.setDuration",
                        "TaskEdits.starting",
                        "Rescheduling.follow"));
        assertTrue(operations.names().containsAll(List.of("RowEdits.indent", "Pasting.rows", "Sorting.sort")));
        for (long seed = 1; seed <= 30 && !operations.names().isEmpty(); seed++) {
            PlanDocument document = Plans.document(Plans.chains(3));
            document.addListener(operations);
            RandomEdits edits = new RandomEdits(document, seed);
            IntStream.range(0, EDITS).forEach(i -> edits.edit());
        }
        assertEquals(Set.of(), operations.names());
    }

    static long[] seeds() {
        return new long[] {1, 2, 3, 4, 5};
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void undoAndRedoPassThroughTheSameStates(long seed) {
        PlanDocument document = Plans.document(Plans.chains(3));
        RandomEdits edits = new RandomEdits(document, seed);
        List<String> states = new ArrayList<>(List.of(Plans.describe(document.plan())));
        for (int i = 0; i < EDITS; i++) {
            edits.edit();
            states.add(Plans.describe(document.plan()));
        }
        for (int i = EDITS - 1; i >= 0; i--) {
            assertTrue(document.undo());
            assertEquals(states.get(i), Plans.describe(document.plan()), "after undoing to step " + i);
        }
        assertFalse(document.undo());
        for (int i = 1; i <= EDITS; i++) {
            assertTrue(document.redo());
            assertEquals(states.get(i), Plans.describe(document.plan()), "after redoing to step " + i);
        }
        assertFalse(document.redo());
    }

    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13})
    void changesRebuildThePlanInAnotherCopyInAnyOrderOfOperations(long seed) {
        PlanDocument document = Plans.document(Plans.chains(3));
        PlanDocument copy = Plans.document(EcoreUtil.copy(document.plan()));
        Random random = new Random(seed);
        document.addListener(new PlanListener() {
            @Override
            public void changed(Delta delta) {}

            @Override
            public void committed(Commit commit) {
                List<Operation> operations = new ArrayList<>(commit.change().operations());
                Collections.shuffle(operations, random);
                copy.replayChecked(operations);
            }
        });
        RandomEdits edits = new RandomEdits(document, seed);
        for (int i = 0; i < EDITS; i++) {
            switch (random.nextInt(6)) {
                case 0 -> document.undo();
                case 1 -> document.redo();
                default -> edits.attempt();
            }
            assertEquals(Plans.describe(document.plan()), Plans.describe(copy.plan()), "step " + i);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {21, 22, 23})
    void aFailedTransactionLeavesNothingBehind(long seed) {
        PlanDocument document = Plans.document(Plans.chains(5));
        RandomEdits edits = new RandomEdits(document, seed);
        AtomicBoolean veto = new AtomicBoolean();
        document.addRule((edited, index) -> {
            if (veto.get()) {
                throw new Refusal("Vetoed");
            }
        });
        for (int i = 0; i < EDITS / 2; i++) {
            edits.edit();
            String before = Plans.describe(document.plan());
            long position = document.history().position();
            boolean byRule = i % 2 == 0;
            veto.set(true);
            assertThrows(
                    Refusal.class,
                    () -> document.edit("Doomed", () -> {
                        IntStream.range(0, 4).forEach(n -> edits.attempt());
                        if (!byRule) {
                            throw new Refusal("Thrown");
                        }
                    }));
            veto.set(false);
            assertEquals(before, Plans.describe(document.plan()));
            assertEquals(position, document.history().position());
            assertIndexIsExact(document);
        }
    }

    private static void assertIndexIsExact(PlanDocument document) {
        Map<Element, Set<Element>> expected = new HashMap<>();
        Trees.walk(document.plan(), element -> expected.put(element, new HashSet<>()));
        expected.keySet()
                .forEach(element -> element.eCrossReferences()
                        .forEach(target -> expected.get(target).add(element)));
        assertEquals(expected.size(), document.index().size());
        expected.forEach((element, referrers) -> {
            assertSame(element, document.index().require(element.getId()));
            assertEquals(referrers, new HashSet<>(document.index().referrers(element)));
        });
    }
}
