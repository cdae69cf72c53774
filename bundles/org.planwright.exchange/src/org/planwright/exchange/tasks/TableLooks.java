package org.planwright.exchange.tasks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.core.document.Refusal;
import org.planwright.core.query.PercentDone;
import org.planwright.core.text.NumberText;
import org.planwright.core.words.Names;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.decoding.FileNumbers;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.table.Role;
import org.planwright.exchange.table.TaskTable;
import org.planwright.exchange.text.Messages;
import org.planwright.model.values.Colour;

/** Reads the progress and the colour of a line. */
final class TableLooks {
    private static final Map<String, Colour> NAMED = new HashMap<>();

    private final TaskTable table;
    private final FileNumbers numbers;
    private final boolean fractions;

    static {
        Stream.of(
                        "EDA39D red rot 赤",
                        "ECCA94 orange オレンジ 橙",
                        "F5E2A0 yellow gelb 黄 黄色",
                        "98D0BA green grün 緑",
                        "A0BAEC blue blau 青",
                        "C3B2E8 purple violet lila 紫",
                        "F0B6D2 pink rosa ピンク",
                        "C9A98C brown braun 茶",
                        "C3C9D4 grey gray grau 灰色",
                        "000000 black schwarz 黒",
                        "FFFFFF white weiß 白")
                .map(line -> List.of(line.split(" ")))
                .forEach(words -> words.stream().skip(1).forEach(word -> NAMED.put(word, Colour.parse(words.get(0)))));
    }

    TableLooks(TaskTable table, FileNumbers numbers, Assembly assembly) {
        this.table = table;
        this.numbers = numbers;
        List<String> values = table.entries().stream()
                .map(entry -> NumberText.plain(table.value(entry.line(), Role.PROGRESS)))
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        // A spreadsheet keeps 40 % as 0.4, and can lose the format that says so.
        fractions = values.stream().allMatch(value -> value.matches("0?[.,]\\d+|0|1(?:[.,]0+)?"))
                && values.stream().anyMatch(value -> value.matches("0?[.,]0*[1-9]\\d*"));
        if (fractions) {
            assembly.warn(Messages.get("table.fractions"));
        }
    }

    Optional<Integer> progress(Line line) {
        return table.read(
                line,
                Role.PROGRESS,
                text -> PercentDone.rounded(
                        numbers.percent(text).movePointRight(fractions ? 2 : 0).doubleValue()));
    }

    Optional<Colour> colour(Line line) {
        return table.read(line, Role.COLOUR, text -> {
            String plain = NumberText.plain(text).toLowerCase(Locale.ROOT);
            try {
                return NAMED.containsKey(plain)
                        ? NAMED.get(plain)
                        : Colour.parse(plain.matches("#...") ? plain.replaceAll("\\w", "$0$0") : plain);
            } catch (IllegalArgumentException bad) {
                throw new Refusal(Messages.get("table.colour", Names.quoted(text)), bad);
            }
        });
    }
}
