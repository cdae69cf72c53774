package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.scheduling.Copying;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;

/** A network that is taken in slices. */
class CopyingTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 50})
    void givesTheSameTimetableThoughEditsAreRefusedMeanwhile(int slice) {
        PlanDocument document = Plans.document(Plans.chains(40));
        Plan plan = document.plan();
        document.edit(
                "Nest",
                () -> plan.getRows()
                        .get(2)
                        .getRows()
                        .addAll(List.copyOf(plan.getRows().subList(25, 30))));
        Copying copying = new Copying(plan, document.calendars());

        Optional<Network> network = copying.advance(slice);
        assertTrue(network.isEmpty());
        while (network.isEmpty()) {
            assertThrows(
                    Refusal.class,
                    () -> document.edit("Refused", () -> {
                        plan.getRows().remove(0);
                        plan.getLinks().clear();
                        throw new Refusal("No");
                    }));
            network = copying.advance(slice);
        }

        Timetable timetable = Timetable.earliest(network.get());
        assertEquals(40, timetable.entries().size());
        assertEquals(Timetable.earliest(Network.of(plan, document.calendars())), timetable);
    }
}
