package org.planwright.team.attendance;

import java.time.LocalDate;
import java.util.List;
import org.planwright.model.Row;

/** One person on one day. */
public record PersonDay(Row person, LocalDate day) {
    /** Line by line. */
    public static List<PersonDay> block(List<Row> people, LocalDate first, LocalDate last) {
        return people.stream()
                .flatMap(person -> first.datesUntil(last.plusDays(1)).map(day -> new PersonDay(person, day)))
                .toList();
    }
}
