package org.planwright.exchange.tasks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.NumberText;
import org.planwright.core.words.Names;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;
import org.planwright.exchange.decoding.FileNumbers;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.table.Role;
import org.planwright.exchange.table.TaskTable;
import org.planwright.exchange.text.Messages;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Schedule;
import org.planwright.model.values.Lag;

/** Reads lists of predecessors such as {@code 3, 4SS+2d}. They name tasks by id, else by position, else by name. */
final class TableLinks {
    /** A comma inside a lag is a decimal one. */
    private static final Pattern SEPARATOR =
            Pattern.compile("[;、\\r\\n]|,(?:(?<![+-]\\d{1,4},)|(?!\\d+\\s*(?!(?i:FS|SS|FF|SF|EA|AA|EE|AE))[\\p{L}%]))");

    private static final Pattern ENTRY =
            Pattern.compile("(?i)(.+?)\\s*(FS|SS|FF|SF|EA|AA|EE|AE)?\\s*([+-]\\s*[\\d.,]+\\s*[\\p{L}%]*\\.?\\??)?");
    private static final Pattern NUMBERS = Pattern.compile("\\d++(?:\\s++\\d++)++");
    private static final Map<String, String> GERMAN = Map.of("EA", "FS", "AA", "SS", "EE", "FF", "AE", "SF");
    private static final int LONGEST_ENTRY = 400;

    private final TaskTable table;
    private final FileNumbers numbers;
    private final Assembly assembly;
    private final List<Task> tasks = new ArrayList<>();
    private final Map<String, List<Task>> byId = new HashMap<>();
    private final Map<String, List<Task>> byName = new HashMap<>();

    /** The end is null for a line that a link cannot hold on to. */
    private record Task(Line line, @Nullable Linkable end) {}

    TableLinks(TaskTable table, FileNumbers numbers, Assembly assembly) {
        this.table = table;
        this.numbers = numbers;
        this.assembly = assembly;
    }

    void add(Line line, @Nullable Linkable end) {
        if (table.has(Role.PREDECESSORS)) {
            Task task = new Task(line, end);
            tasks.add(task);
            String id = table.has(Role.ID)
                    ? table.value(line, Role.ID)
                    : table.has(Role.OUTLINE_NUMBER)
                            ? table.value(line, Role.OUTLINE_NUMBER)
                            : Integer.toString(tasks.size());
            byId.computeIfAbsent(key(id), key -> new ArrayList<>(1)).add(task);
        }
    }

    /** A spreadsheet may have made 3.0 of 3. */
    private static String key(String text) {
        String plain = NumberText.plain(text).toLowerCase(Locale.ROOT);
        return plain.endsWith(".0") ? plain.substring(0, plain.length() - 2) : plain;
    }

    private List<Task> find(String text) {
        List<Task> found = byId.get(key(text));
        if (found == null && byName.isEmpty()) {
            tasks.forEach(task -> byName.computeIfAbsent(
                            key(table.text(task.line(), Role.NAME)), key -> new ArrayList<>(1))
                    .add(task));
        }
        return found != null ? found : byName.getOrDefault(key(text), List.of());
    }

    void finish() {
        for (Task task : tasks) {
            table.read(task.line(), Role.PREDECESSORS, list -> {
                entries(NumberText.plain(TabText.unguarded(list))).forEach(entry -> link(entry, task));
                return list;
            });
        }
    }

    private Stream<String> entries(String list) {
        if (list.contains(" ") && !find(list).isEmpty()) {
            return Stream.of(list);
        }
        return (NUMBERS.matcher(list).matches() ? Stream.of(list.split("\\s+")) : SEPARATOR.splitAsStream(list))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty());
    }

    private void link(String entry, Task target) {
        Matcher parts = ENTRY.matcher(entry);
        boolean split = !byId.containsKey(key(entry))
                && entry.length() <= LONGEST_ENTRY
                && parts.matches()
                && !find(parts.group(1)).isEmpty();
        List<Task> sources = find(split ? parts.group(1) : entry);
        if (sources.size() != 1) {
            throw new Refusal(
                    sources.isEmpty()
                            ? Messages.get("table.noTask", Names.quoted(entry))
                            : Messages.get(
                                    "table.manyTasks",
                                    Names.quoted(entry),
                                    sources.get(0).line().number(),
                                    sources.get(1).line().number()));
        }
        Linkable from = sources.get(0).end();
        Linkable to = target.end();
        if (from == null || to == null) {
            assembly.lose(ImportLoss.LOOSE_LINK, 1);
        } else {
            String type = split && parts.group(2) != null ? parts.group(2).toUpperCase(Locale.ROOT) : "FS";
            assembly.dependency(
                    from,
                    to,
                    LinkType.get(GERMAN.getOrDefault(type, type)),
                    split && parts.group(3) != null ? lag(parts.group(3), from) : Lag.NONE);
        }
    }

    private Lag lag(String text, Linkable source) {
        if (text.endsWith("%") && source instanceof Schedule schedule) {
            assembly.lose(ImportLoss.PERCENT_LAG, 1);
            BigDecimal percent = numbers.length(text.replace("%", "")).amount();
            return new Lag(
                    WorkingTime.STANDARD
                            .workingDays(schedule.getTiming())
                            .multiply(percent)
                            .movePointLeft(2),
                    Lag.Unit.DAYS);
        }
        return numbers.length(text);
    }
}
