package org.planwright.team.reports;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;
import org.planwright.sheets.reports.Report;
import org.planwright.sheets.reports.Report.Value;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Teams;
import org.planwright.team.attendance.Leave;
import org.planwright.team.model.Reason;
import org.planwright.team.text.Messages;

/** The reports on attendance and leave. */
record AttendanceReports(Agenda agenda, List<Row> people, LocalDate today) {
    private static final int LONGEST_MONTH = 31;
    private static final Colour DAY_OFF = new Colour(0xE4E8EF);

    private Plan plan() {
        return agenda.document().plan();
    }

    private Timing leaveYear(int year) {
        return Timing.days(
                Leave.start(plan(), year), Leave.start(plan(), year + 1).minusDays(1));
    }

    private static List<String> titles(String key) {
        return List.of(Messages.get(key).split("\\|"));
    }

    private SortedMap<LocalDate, Entry> entries(Row person, Timing period) {
        return new Leave(agenda, person).entries(period.firstDay(), period.lastDay());
    }

    /** With a last line that sums the others. */
    private static Report summed(
            ReportKind kind, Timing period, List<String> titles, List<Row> people, Function<Row, double[]> figures) {
        double[] sums = new double[titles.size() - 1];
        List<List<Value>> lines = new ArrayList<>();
        for (Row person : people) {
            double[] own = figures.apply(person);
            Arrays.setAll(sums, i -> sums[i] + own[i]);
            lines.add(line(person.getText(), own));
        }
        lines.add(line(Messages.get("report.total"), sums));
        return new Report(kind.label(), period, titles, lines, Set.of(people.size()));
    }

    private static List<Value> line(String name, double[] figures) {
        return Stream.concat(Stream.of(Value.of(name)), Arrays.stream(figures).mapToObj(Value::of))
                .toList();
    }

    Report leave(int year) {
        return summed(ReportKind.LEAVE, leaveYear(year), titles("columns.leave"), people, person -> {
            Leave.Balance balance = new Leave(agenda, person).of(year, today);
            return new double[] {
                balance.carried(),
                balance.entitlement(),
                balance.taken(),
                balance.expired(),
                balance.left(),
                balance.booked(),
                balance.unplanned()
            };
        });
    }

    /** A half day is one entry. */
    Report byReasons(Timing period) {
        List<Reason> reasons = Teams.read(plan()).getReasons();
        return summed(
                ReportKind.REASONS,
                period,
                Stream.concat(
                                Stream.of(titles("columns.log").get(1)),
                                reasons.stream().map(Reason::getName))
                        .toList(),
                people,
                person -> {
                    List<Reason> own = entries(person, period).values().stream()
                            .flatMap(entry -> entry.reason().stream())
                            .toList();
                    return reasons.stream()
                            .mapToDouble(reason -> Collections.frequency(own, reason))
                            .toArray();
                });
    }

    Report log(Timing period) {
        SortedMap<LocalDate, List<List<Value>>> byDay = new TreeMap<>();
        people.forEach(person -> entries(person, period)
                .forEach((day, entry) -> byDay.computeIfAbsent(day, key -> new ArrayList<>())
                        .add(List.of(
                                Value.of(day),
                                Value.of(person.getText()),
                                Value.of(entry.reason().map(Reason::getName).orElse(""))
                                        .on(entry.reason().map(Reason::getColour)),
                                Value.of(entry.reason().map(Leave::weight).orElse(0.0)),
                                Value.of(entry.schedule().getNotes()),
                                Value.of(entry.schedule().getCreatedBy())))));
        return new Report(
                ReportKind.LOG.label(),
                period,
                titles("columns.log"),
                byDay.values().stream().flatMap(List::stream).toList(),
                Set.of());
    }

    /** Of the first of the people. */
    Report year(int year) {
        Row person = people.stream().findFirst().orElseThrow(() -> new Refusal(Messages.get("report.nobody")));
        Timing period = leaveYear(year);
        SortedMap<LocalDate, Entry> entries = entries(person, period);
        DateTimeFormatter months = DateTimeFormatter.ofPattern("MMM uuuu", Locale.getDefault(Locale.Category.FORMAT));
        List<List<Value>> lines = new ArrayList<>();
        for (YearMonth month = YearMonth.from(period.firstDay());
                !month.atDay(1).isAfter(period.lastDay());
                month = month.plusMonths(1)) {
            List<Value> line = new ArrayList<>(List.of(Value.of(months.format(month))));
            double spent = 0;
            for (int day = 1; day <= LONGEST_MONTH; day++) {
                Optional<Reason> reason = month.isValidDay(day)
                        ? Optional.ofNullable(entries.get(month.atDay(day))).flatMap(Entry::reason)
                        : Optional.empty();
                boolean off = !month.isValidDay(day)
                        || !agenda.day(person, month.atDay(day)).isWorked();
                line.add(Value.of(reason.map(Reason::getCode).orElse(""))
                        .on(reason.map(Reason::getColour)
                                .or(() -> Optional.of(DAY_OFF).filter(grey -> off))));
                spent += off ? 0 : reason.map(Leave::weight).orElse(0.0);
            }
            line.add(Value.of(spent));
            lines.add(line);
        }
        Leave.Balance balance = new Leave(agenda, person).of(year, today);
        List<String> names = titles("columns.year");
        double[] figures = {balance.taken() + balance.booked(), balance.unplanned()};
        IntStream.range(0, figures.length)
                .forEach(i -> lines.add(Stream.of(
                                List.of(Value.of(names.get(2 + i))),
                                Collections.nCopies(LONGEST_MONTH, Value.EMPTY),
                                List.of(Value.of(figures[i])))
                        .flatMap(List::stream)
                        .toList()));
        return new Report(
                Messages.get("report.yearOf", person.getText()),
                period,
                Stream.of(
                                Stream.of(names.get(0)),
                                IntStream.rangeClosed(1, LONGEST_MONTH).mapToObj(Integer::toString),
                                Stream.of(names.get(1)))
                        .flatMap(all -> all)
                        .toList(),
                lines,
                Set.of(lines.size() - 2, lines.size() - 1));
    }
}
