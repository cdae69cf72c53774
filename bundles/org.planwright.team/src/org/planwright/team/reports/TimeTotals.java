package org.planwright.team.reports;

import java.text.Collator;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.planwright.core.calendar.Minutes;
import org.planwright.model.Row;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;
import org.planwright.sheets.reports.Report;
import org.planwright.sheets.reports.Report.Value;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.bookings.FreeTime;
import org.planwright.team.model.Category;
import org.planwright.team.text.Messages;

/** Adds up the booked hours of members in a period. */
public record TimeTotals(Agenda agenda, Timing period, Counting counting) {
    /**
     * What counts.
     *
     * @param window the part of each day; empty for all of it
     */
    public record Counting(boolean byText, Hours window, boolean withTentative, boolean overlapsOnce) {
        public static final Counting USUAL = new Counting(false, Hours.NONE, true, false);
    }

    /** A line for each category or text of each member, and one for the member's total. */
    Report of(List<Row> members) {
        List<List<Value>> lines = new ArrayList<>();
        Set<Integer> totals = new HashSet<>();
        for (Row member : members) {
            List<Entry> all = agenda.between(member, Entry.from(period), Entry.to(period)).stream()
                    .filter(entry -> entry.takesTime()
                            && (counting.withTentative() || !entry.booking().isTentative()))
                    .toList();
            all.stream()
                    .collect(Collectors.groupingBy(
                            this::key, () -> new TreeMap<>(Collator.getInstance()), Collectors.toList()))
                    .forEach((key, entries) -> lines.add(line(member, key, entries)));
            totals.add(lines.size());
            lines.add(line(member, Messages.get("report.total"), all));
        }
        List<String> titles =
                new ArrayList<>(List.of(Messages.get("columns.totals").split("\\|")));
        titles.remove(counting.byText() ? 1 : 2);
        return new Report(ReportKind.TOTALS.label(), period, titles, lines, totals);
    }

    private String key(Entry entry) {
        return counting.byText()
                ? entry.schedule().getText()
                : Optional.ofNullable(entry.booking().getCategory())
                        .map(Category::getName)
                        .orElse(Messages.get("report.noCategory"));
    }

    private List<Value> line(Row member, String key, List<Entry> entries) {
        return List.of(
                Value.of(member.getText()),
                Value.of(key),
                Value.of(entries.size()),
                Value.of(minutes(member, entries) / 60.0));
    }

    /** A booking of whole days counts as their working hours. */
    private long minutes(Row member, List<Entry> entries) {
        Map<LocalDate, BitSet> seen = new HashMap<>();
        BitSet window = FreeTime.minutes(counting.window());
        long sum = 0;
        for (Entry entry : entries) {
            for (long midnight = Minutes.of(Minutes.date(Math.max(entry.from(), Entry.from(period))));
                    midnight < Math.min(entry.to(), Entry.to(period));
                    midnight += Hours.DAY) {
                BitSet own = FreeTime.minutes(
                        entry.schedule().getTiming().timed()
                                ? new Hours(List.of((int) Math.max(0, entry.from() - midnight), (int)
                                        Math.min(Hours.DAY, entry.to() - midnight)))
                                : agenda.day(member, Minutes.date(midnight)).hours());
                if (!window.isEmpty()) {
                    own.and(window);
                }
                if (counting.overlapsOnce()) {
                    BitSet counted = seen.computeIfAbsent(Minutes.date(midnight), key -> new BitSet());
                    own.andNot(counted);
                    counted.or(own);
                }
                sum += own.cardinality();
            }
        }
        return sum;
    }
}
