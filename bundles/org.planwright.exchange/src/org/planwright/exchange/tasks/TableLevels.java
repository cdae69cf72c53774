package org.planwright.exchange.tasks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.text.NumberText;
import org.planwright.exchange.decoding.TextTable;
import org.planwright.exchange.table.Role;
import org.planwright.exchange.table.TaskTable;
import org.planwright.exchange.table.TaskTable.Entry;

/** Finds how a table shows its hierarchy. */
final class TableLevels {
    private static final Pattern DOTTED = Pattern.compile("\\w+(?:\\.\\d+)++\\.?");

    private TableLevels() {}

    /** By a column of levels, else by dotted numbers, else by blanks before the names, else as a spreadsheet groups. */
    static ToIntFunction<Entry> of(TaskTable table) {
        if (table.has(Role.LEVEL) && !isDotted(table, Role.LEVEL)) {
            Map<String, Integer> known = new HashMap<>();
            return entry -> table.read(
                            entry.line(), Role.LEVEL, text -> known.computeIfAbsent(text, TableLevels::level))
                    .orElse(0);
        }
        for (Role role : List.of(Role.LEVEL, Role.OUTLINE_NUMBER, Role.ID)) {
            if (isDotted(table, role)) {
                return entry -> depth(table.value(entry.line(), role));
            }
        }
        int name = table.roles().indexOf(Role.NAME);
        ToIntFunction<Entry> blanks = entry -> blanks(entry.line().raw(name));
        // A single blank is more often a slip, or padding after a separator.
        return table.entries().stream().anyMatch(entry -> blanks.applyAsInt(entry) > 1)
                ? entry -> blanks.applyAsInt(entry) / 2
                : Entry::indent;
    }

    private static boolean isDotted(TaskTable table, Role role) {
        return table.has(role)
                && table.entries().stream()
                        .map(entry -> NumberText.plain(table.value(entry.line(), role)))
                        .anyMatch(number ->
                                number.contains(".") && DOTTED.matcher(number).matches() && depth(number) > 1);
    }

    private static int level(String text) {
        return TypedValues.number(text.replaceFirst("[.,]0+$", ""), 0, Short.MAX_VALUE);
    }

    /** 2.0 is as deep as 2. */
    private static int depth(String number) {
        return NumberText.plain(number).replaceFirst("(?:\\.0++)*+\\.?$", "").split("\\.").length;
    }

    private static int blanks(String name) {
        return TextTable.trimmed(name).isEmpty()
                ? 0
                : name.chars()
                                .takeWhile(Character::isSpaceChar)
                                .map(blank -> blank == '\u3000' ? 2 : 1)
                                .sum()
                        + 4
                                * (int) name.chars()
                                        .takeWhile(blank -> blank == '\t')
                                        .count();
    }
}
