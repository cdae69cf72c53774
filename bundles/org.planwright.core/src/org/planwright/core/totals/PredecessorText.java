package org.planwright.core.totals;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.RowNumbers;
import org.planwright.core.document.Trees;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Writes dependencies as a cell shows them, such as {@code 3, 5SS+2d}. */
public final class PredecessorText {
    private PredecessorText() {}

    /** What the cell of a row is about: its summary where that is shown, or else its schedules. */
    public static List<Linkable> ends(Row row) {
        return Summaries.isShown(row)
                ? List.of(row)
                : row.getSchedules().stream()
                        .sorted(Comparator.comparing(each -> each.getTiming().start()))
                        .map(Linkable.class::cast)
                        .toList();
    }

    public static String of(PlanDocument document, Row row) {
        Dependencies graph = new Dependencies(document.index()::links);
        RowNumbers numbers = document.rowNumbers();
        return ends(row).stream()
                .flatMap(end -> graph.into(end).stream())
                .sorted(Comparator.comparingInt((Link link) -> numbers.of(rowOf(link.getSource())))
                        .thenComparing(Link::getType))
                .map(link -> number(link.getSource(), numbers)
                        + (relation(link).equals(LinkType.FINISH_START.getLiteral()) ? "" : relation(link)))
                .collect(Collectors.joining(", "));
    }

    private static Row rowOf(Linkable end) {
        return Trees.rowOf(end).orElseThrow();
    }

    private static String number(Linkable source, RowNumbers numbers) {
        Row row = rowOf(source);
        return numbers.of(row)
                + (source == row || ends(row).equals(List.of(source))
                        ? ""
                        : "." + (byDate(row).indexOf(source) + 1));
    }

    /** The order in which a row's schedules are numbered. */
    public static List<Schedule> byDate(Row row) {
        return row.getSchedules().stream()
                .sorted(Comparator.comparing(each -> each.getTiming().start()))
                .toList();
    }

    /** Such as {@code FS} or {@code SS+2d}; empty for a link that is no dependency. */
    public static String relation(Link link) {
        int sign = link.getLag().amount().signum();
        return link.getType() == LinkType.NONE
                ? ""
                : link.getType().getLiteral() + (sign == 0 ? "" : (sign > 0 ? "+" : "") + link.getLag());
    }
}
