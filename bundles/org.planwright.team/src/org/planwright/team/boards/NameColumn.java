package org.planwright.team.boards;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.document.Trees;
import org.planwright.model.Row;
import org.planwright.sheets.Look;
import org.planwright.team.agenda.Members;
import org.planwright.team.model.Member;

/** The names of members and groups at the edge of a sheet. */
final class NameColumn {
    private static final int FIRST_WIDE_LETTER = 0x2E80;

    private NameColumn() {}

    /** The name of a member or a group, indented by its level. */
    static void paint(Surface surface, Look look, Row row, Box cell) {
        Theme theme = look.theme();
        if (look.selected().test(row)) {
            surface.fill(cell, theme.wash(theme.accent(), 0.16));
        }
        Box line = new Box(cell.left(), cell.top(), cell.width(), Math.min(cell.height(), 34));
        double left = cell.left() + 12 + 12 * Math.min(4, Trees.path(row).size() - 1);
        Optional<Member> member = Members.of(row);
        member.ifPresent(each -> surface.fill(
                Box.around(new Spot(left + 4, line.centre().y()), 4),
                each.isExclusive() ? 1 : 4,
                theme.edge(Objects.requireNonNullElse(each.getColour(), Theme.DEFAULT_FILL))));
        Look.write(
                surface,
                row.getText(),
                line.across(left + (member.isPresent() ? 15 : 0), cell.right() - 6),
                member.isPresent() ? Typeface.PLAIN : Typeface.BOLD,
                theme.ink());
    }

    /** What {@link #paint} needs for the longest. An estimate, so that screen and paper are laid out alike. */
    static double width(List<Row> members, double most) {
        double wanted = members.stream()
                .mapToDouble(row -> 24
                        + 12 * Math.min(5, Trees.path(row).size())
                        + row.getText()
                                .codePoints()
                                .map(letter -> letter < FIRST_WIDE_LETTER ? 7 : 14)
                                .sum())
                .max()
                .orElse(0);
        return Math.max(BoardLayout.NAMES, Math.min(most, wanted));
    }
}
