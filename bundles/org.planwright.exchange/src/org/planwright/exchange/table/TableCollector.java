package org.planwright.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.decoding.FileDates;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.table.TaskTable.Entry;
import org.planwright.exchange.text.Messages;

/** Takes the lines of a table as they are read, finds its header, and stops at the limit of a plan. */
public final class TableCollector {
    /** Title lines can stand above the header. */
    private static final int LAST_HEADER = 50;

    private final @Nullable List<Role> chosen;
    private final List<Entry> entries = new ArrayList<>();
    private List<String> header = List.of();
    private List<Role> roles = List.of();
    private boolean settled;
    private int width;
    private int elements;

    /** @param chosen null to go by the header */
    public TableCollector(@Nullable List<Role> chosen) {
        this.chosen = chosen;
    }

    private static List<String> titles(Line line) {
        return IntStream.range(0, line.fields().size()).mapToObj(line::field).toList();
    }

    private static long known(Line line) {
        return Role.of(titles(line)).stream().filter(Role::isSingle).count();
    }

    /** Whether it is beyond doubt that the line is the header of a table of tasks. */
    public static boolean isHeader(Line line) {
        List<Role> found = Role.of(titles(line));
        return known(line) > 1
                && Stream.of(Role.NAME, Role.START).anyMatch(found::contains)
                && line.fields().stream().noneMatch(FileDates::isLikeADate);
    }

    public void add(Line line, int indent) {
        if (!settled && isHeader(line)) {
            entries.clear();
            settle(titles(line));
        } else if (!settled
                || !line.field(0).equals(header.isEmpty() ? "" : header.get(0))
                || !titles(line).equals(header)) {
            entries.add(new Entry(line, indent));
            if (settled) {
                count(line);
            } else if (entries.size() >= LAST_HEADER) {
                guessHeader();
            }
        }
    }

    /** The first line with a known title, or else the first of all unless that has a date. */
    private void guessHeader() {
        int place = IntStream.range(0, entries.size())
                .filter(i -> Role.of(titles(entries.get(i).line())).contains(Role.NAME))
                .findFirst()
                .orElse(0);
        Line first = entries.get(place).line();
        boolean titled = first.fields().stream().noneMatch(FileDates::isLikeADate);
        settle(titled ? titles(first) : List.of());
        entries.subList(0, titled ? place + 1 : 0).clear();
        entries.forEach(entry -> count(entry.line()));
    }

    private void settle(List<String> titles) {
        settled = true;
        header = titles;
        width = titles.size();
        roles = new ArrayList<>(Optional.ofNullable(chosen).orElseGet(() -> guess(titles)));
    }

    private static List<Role> guess(List<String> titles) {
        List<Role> guessed = Role.of(titles);
        if (guessed.containsAll(List.of(Role.ID, Role.LEVEL, Role.OUTLINE_NUMBER))) {
            guessed.set(guessed.indexOf(Role.OUTLINE_NUMBER), Role.OTHER);
        }
        // Beside a start alone, the day on which work is due is its end.
        if (guessed.containsAll(List.of(Role.START, Role.DEADLINE))
                && Collections.disjoint(guessed, List.of(Role.END, Role.DURATION))) {
            guessed.set(guessed.indexOf(Role.DEADLINE), Role.END);
        }
        if (!guessed.contains(Role.NAME) && guessed.containsAll(List.of(Role.START, Role.OTHER))) {
            guessed.set(guessed.indexOf(Role.OTHER), Role.NAME);
        }
        return guessed;
    }

    /** A little less than it will be, because the plan is checked in the end. */
    private void count(Line line) {
        elements++;
        for (int i = 0; i < line.fields().size(); i++) {
            Role role = i < roles.size() ? roles.get(i) : Role.OTHER;
            if (!line.field(i).isEmpty()) {
                width = Math.max(width, i + 1);
                elements += role == Role.OTHER || role == Role.START || role == Role.PREDECESSORS ? 1 : 0;
            }
        }
        Limits.checkElements(elements);
    }

    /** Whether it has found a column of names. */
    public boolean hasTasks() {
        finishHeader();
        return roles.contains(Role.NAME);
    }

    private void finishHeader() {
        if (!settled && !entries.isEmpty()) {
            guessHeader();
        }
    }

    /** A table in text has no sheets. A field beyond its header is a sign that others have shifted. */
    public TaskTable finish(List<String> sheets, boolean decimalComma, List<String> warnings) {
        finishHeader();
        if (sheets.isEmpty()
                && width > header.size()
                && roles.stream().filter(Role::isSingle).count() > 1
                && !header.isEmpty()) {
            Line wide = entries.stream()
                    .map(Entry::line)
                    .filter(line -> IntStream.range(header.size(), width)
                            .anyMatch(i -> !line.field(i).isEmpty()))
                    .findFirst()
                    .orElseThrow();
            throw new Refusal(
                    Messages.get("table.tooWide", wide.number(), wide.fields().size(), header.size()));
        }
        List<String> titles = IntStream.range(0, width)
                .mapToObj(i -> i < header.size() ? header.get(i) : "")
                .map(TabText::unguarded)
                .toList();
        List<Role> all = IntStream.range(0, width)
                .mapToObj(i -> i < roles.size() ? roles.get(i) : Role.OTHER)
                .toList();
        return new TaskTable(titles, all, entries, sheets, decimalComma, warnings);
    }
}
