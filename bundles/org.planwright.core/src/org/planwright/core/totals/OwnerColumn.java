package org.planwright.core.totals;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Texts;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;

/** The text column that says who does a row's work. It is known by its title. */
public final class OwnerColumn {
    private static final Set<String> TITLES = Stream.of("column.owner", "column.owners")
            .flatMap(key -> Texts.inEveryLanguage(Messages.class, key).stream())
            .flatMap(titles -> Stream.of(titles.split(",")))
            .map(OwnerColumn::plain)
            .collect(Collectors.toUnmodifiableSet());

    private OwnerColumn() {}

    public static Optional<Column> of(Plan plan) {
        return plan.getColumns().stream()
                .filter(column -> column.getKind() == ColumnKind.TEXT || column.getKind() == ColumnKind.CHOICE)
                .filter(column -> TITLES.contains(plain(column.getTitle())))
                .findFirst();
    }

    /** The names in a cell, each once. */
    public static List<String> names(String cell) {
        return Stream.of(cell.split("[,;、，；\\n]"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private static String plain(String title) {
        return title.strip().toLowerCase(Locale.ROOT);
    }
}
