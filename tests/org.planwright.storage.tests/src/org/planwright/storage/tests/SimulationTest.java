package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SimulationTest {
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("planwright.seeds", 200));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whateverFailsAllEndWithOnePlanThatHasEveryAcknowledgedEditOnce(long seed) throws IOException {
        new Simulation(seed, true).run();
    }

    @Test
    void withoutFencingItFindsALoss() {
        assertTrue(LongStream.rangeClosed(1, 200).anyMatch(seed -> {
            try {
                new Simulation(seed, false).run();
                return false;
            } catch (IOException | AssertionError found) {
                return found.getMessage().startsWith("Lost an acknowledged edit");
            }
        }));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 3, 5, 6})
    void aSeedRepeatsItsRun(long seed) throws IOException {
        Simulation first = new Simulation(seed, true);
        Simulation second = new Simulation(seed, true);

        first.run();
        second.run();

        assertEquals(first.share.trace(), second.share.trace());
    }
}
