package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.fixtures.Plans;
import org.planwright.model.Link;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Dependencies in a plan that two people edit. */
class SharedSchedulingTest extends TwoPeople {
    private static Set<String> violated(Person person) {
        return Timetable.asDrawn(Network.of(person.document.plan(), person.document.calendars()))
                .violated();
    }

    private static List<Timing> timings(Person person) {
        return Trees.allSchedules(person.document.plan()).stream()
                .map(Schedule::getTiming)
                .toList();
    }

    private static void retime(Person person, String id, Timing timing) {
        ItemEdits.resize(person.document, person.schedule(id), timing);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLinkThatTwoEditsViolateTogetherIsListedAndMendedOnRequest(boolean automatic) throws IOException {
        aiko.addSchedule("r0", "extra");
        retime(aiko, "extra", Plans.march(22, 23));
        Rescheduling.setAutomatic(aiko.document, automatic);
        meet();
        aiko.link("s3", "extra");
        ben.document.edit("Longer", () -> ben.schedule("s3").setTiming(Plans.march(8, 26)));
        assertEquals(List.of(Set.of(), Set.of()), List.of(violated(aiko), violated(ben)));
        Timing unmoved = aiko.schedule("extra").getTiming();

        meet();

        Link link = ben.document.plan().getLinks().get(3);
        assertEquals(List.of(Set.of(link.getId()), Set.of(link.getId())), List.of(violated(aiko), violated(ben)));
        assertEquals(unmoved, ben.schedule("extra").getTiming());
        Rescheduling.mend(ben.document, List.of(link));
        meet();
        assertEquals(Plans.march(29, 30), aiko.schedule("extra").getTiming());
        assertEquals(Set.of(), violated(aiko));
    }

    @Test
    void automaticMovesTravelWithTheirCauseAndAreUndoneWithIt() throws IOException {
        Rescheduling.setAutomatic(aiko.document, true);
        meet();
        List<Timing> before = timings(ben);
        ben.received.clear();

        retime(aiko, "s0", Plans.march(1, 9));
        meet();

        assertEquals(Plans.march(10, 11), ben.schedule("s1").getTiming());
        assertEquals(List.of(1, 0), List.of(ben.received.size(), ben.changes.size()));
        aiko.document.undo();
        meet();
        assertEquals(before, timings(ben));
    }
}
