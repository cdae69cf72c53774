package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SimulationTest {
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("planwright.seeds", 180));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whateverFailsAllEndWithOnePlanThatHasEveryAcknowledgedEditOnce(long seed) throws IOException {
        new Simulation(seed).run();
    }

    /** The search of 200 seeds starts at one that is known to find the fault, and goes round if that no longer does. */
    @ParameterizedTest
    @CsvSource({
        "LOSE_PROMISES, NONE, Lost an acknowledged edit, 146",
        "HIDE_STRAY_WRITES, TRUNCATE, Unreadable, 2",
        "KEEP_OLD_HANDLES, DELETE_HIDDEN_FOLDER, Lost an acknowledged edit, 7",
        "HIDE_NEW_NAMES, RENAME, An old name came back, 12"
    })
    void withoutASafeguardItFindsTheFault(
            FaultyShare.Sabotage sabotage, Accidents.Kind kind, String fault, long known) {
        LongStream seeds = LongStream.concat(LongStream.rangeClosed(known, 200), LongStream.range(1, known));
        assertTrue(seeds.anyMatch(seed -> {
            try {
                new Simulation(seed, kind, sabotage).run();
                return false;
            } catch (IOException | AssertionError found) {
                return found.getMessage().startsWith(fault);
            }
        }));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 3, 4, 5})
    void aSeedRepeatsItsRun(long seed) throws IOException {
        Simulation first = new Simulation(seed);
        Simulation second = new Simulation(seed);

        first.run();
        second.run();

        assertEquals(first.share.trace(), second.share.trace());
        assertTrue(first.accidents.count() > 0);
    }
}
