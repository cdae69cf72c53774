package org.planwright.team.attendance;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.query.PercentDone;
import org.planwright.core.query.Rows;
import org.planwright.core.text.DateText;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.text.Messages;

/**
 * Warns of tasks whose owner is absent. An owner is a person whom a cell of the task's row names, by name or by code.
 */
public final class Owners {
    private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*[,;/、\\n]\\s*");

    /** In days. A calendar may have no working day at all. */
    private static final int LONGEST_BREAK = 31;

    private final Agenda agenda;
    private final DateText dates;
    private final Map<String, Row> people = new HashMap<>();

    /** It is valid until the plan changes. */
    public Owners(Agenda agenda, DateText dates) {
        this.agenda = agenda;
        this.dates = dates;
        for (Row person : agenda.members()) {
            Stream.of(person.getText(), Members.of(person).orElseThrow().getCode())
                    .filter(name -> !name.isBlank())
                    .forEach(name -> people.putIfAbsent(name.strip().toLowerCase(Locale.ROOT), person));
        }
    }

    public List<String> warnings(Schedule task) {
        if (people.isEmpty()
                || !(task.eContainer() instanceof Row row)
                || !Rows.holdsWork(row)
                || Objects.equals(PercentDone.of(task), 100)) {
            return List.of();
        }
        return row.getCells().stream()
                .filter(cell -> cell.getColumn().getKind() == ColumnKind.TEXT
                        || cell.getColumn().getKind() == ColumnKind.CHOICE)
                .map(cell -> cell.getValue().strip().toLowerCase(Locale.ROOT))
                .flatMap(text -> Stream.concat(Stream.of(text), BETWEEN_NAMES.splitAsStream(text)))
                .filter(people::containsKey)
                .map(people::get)
                .distinct()
                .flatMap(person -> warning(person, task.getTiming()).stream())
                .toList();
    }

    private Optional<String> warning(Row person, Timing timing) {
        List<Entry> away =
                agenda
                        .between(
                                person,
                                Minutes.of(timing.firstDay()),
                                Minutes.of(timing.lastDay().plusDays(1)))
                        .stream()
                        .filter(Entry::blocks)
                        .toList();
        return away.stream()
                .findFirst()
                .map(first -> Messages.get(
                        "owner.absent",
                        person.getText(),
                        first.reason().orElseThrow().getName(),
                        dates.range(Timing.days(end(person, first, -1), end(person, away.get(away.size() - 1), 1)))));
    }

    /** Each day is an entry of its own. This follows one to the first or the last day of its run, over days off. */
    private LocalDate end(Row person, Entry entry, int step) {
        LocalDate end = Minutes.date(step < 0 ? entry.from() : entry.to() - 1);
        for (LocalDate day = end.plusDays(step);
                Math.abs(ChronoUnit.DAYS.between(end, day)) <= LONGEST_BREAK;
                day = day.plusDays(step)) {
            if (agenda.absence(person, day).flatMap(Entry::reason).equals(entry.reason())) {
                end = day;
            } else if (agenda.day(person, day).isWorked()) {
                break;
            }
        }
        return end;
    }
}
