package org.planwright.team.boards;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.Marks;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Trees;
import org.planwright.core.notation.DateText;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.model.Member;

/**
 * How a sheet is painted.
 *
 * @param now empty on paper
 * @param marks what colleagues have selected or just changed; empty on paper
 * @param text of a booking, which for its author can be other than the plan's
 */
public record Look(
        Theme theme,
        Locale locale,
        DateText dates,
        Optional<LocalDateTime> now,
        Predicate<Element> selected,
        Optional<Marks> marks,
        Function<Entry, String> text) {
    private static final int FIRST_WIDE_LETTER = 0x2E80;

    /** Private bookings stay private. */
    public static Look onPaper() {
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        return new Look(
                Theme.LIGHT,
                locale,
                new DateText(locale),
                Optional.empty(),
                element -> false,
                Optional.empty(),
                entry -> entry.schedule().getText());
    }

    boolean isToday(LocalDate day) {
        return now.filter(time -> time.toLocalDate().equals(day)).isPresent();
    }

    /** Empty for an ordinary working day. */
    Optional<Colour> shade(LocalDate day, WorkingTime calendar) {
        return theme.dayOff(day, calendar).map(colour -> theme.wash(colour, 0.09));
    }

    Colour todayShade() {
        return theme.wash(theme.today(), 0.2);
    }

    Colour ink(LocalDate day, WorkingTime calendar) {
        return theme.dayOff(day, calendar).orElse(theme.ink());
    }

    String weekday(LocalDate day, TextStyle style) {
        return day.getDayOfWeek().getDisplayName(style, locale);
    }

    /** As much as fits, from the left of the box and in the middle of its height. */
    static void write(Surface surface, String text, Box box, Typeface face, Colour ink) {
        surface.text(
                TextFit.shorten(text, box.width(), face, surface),
                new Spot(box.left(), box.centre().y()),
                face,
                ink);
    }

    /** The name of a member or a group, indented by its level. */
    void name(Surface surface, Row row, Box cell) {
        if (selected.test(row)) {
            surface.fill(cell, theme.wash(theme.accent(), 0.16));
        }
        Box line = new Box(cell.left(), cell.top(), cell.width(), Math.min(cell.height(), 34));
        double left = cell.left() + 12 + 12 * Math.min(4, Trees.path(row).size() - 1);
        Optional<Member> member = Members.of(row);
        member.ifPresent(each -> surface.fill(
                Box.around(new Spot(left + 4, line.centre().y()), 4),
                each.isExclusive() ? 1 : 4,
                theme.edge(Objects.requireNonNullElse(each.getColour(), Theme.DEFAULT_FILL))));
        write(
                surface,
                row.getText(),
                line.across(left + (member.isPresent() ? 15 : 0), cell.right() - 6),
                member.isPresent() ? Typeface.PLAIN : Typeface.BOLD,
                theme.ink());
    }

    /** What {@link #name} needs for the longest. An estimate, so that screen and paper are laid out alike. */
    static double roomForNames(List<Row> members, double most) {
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
