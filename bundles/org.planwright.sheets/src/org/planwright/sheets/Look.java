package org.planwright.sheets;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.Locale;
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
import org.planwright.core.text.DateText;
import org.planwright.model.Element;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;

/**
 * How a sheet is painted.
 *
 * @param now empty on paper
 * @param marks what colleagues have selected or just changed; empty on paper
 * @param text of a schedule, which for its author can be other than the plan's
 */
public record Look(
        Theme theme,
        Locale locale,
        DateText dates,
        Optional<LocalDateTime> now,
        Predicate<Element> selected,
        Optional<Marks> marks,
        Function<Schedule, String> text) {
    /** It shows only what the plan holds, so private texts stay private. */
    public static Look onPaper() {
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        return new Look(
                Theme.LIGHT,
                locale,
                new DateText(locale),
                Optional.empty(),
                element -> false,
                Optional.empty(),
                Schedule::getText);
    }

    public boolean isToday(LocalDate day) {
        return now.filter(time -> time.toLocalDate().equals(day)).isPresent();
    }

    /** Empty for an ordinary working day. */
    public Optional<Colour> shade(LocalDate day, WorkingTime calendar) {
        return theme.dayOff(day, calendar).map(colour -> theme.wash(colour, 0.09));
    }

    public Colour todayShade() {
        return theme.wash(theme.today(), 0.2);
    }

    public Colour ink(LocalDate day, WorkingTime calendar) {
        return theme.dayOff(day, calendar).orElse(theme.ink());
    }

    public String weekday(LocalDate day, TextStyle style) {
        return day.getDayOfWeek().getDisplayName(style, locale);
    }

    /** As much as fits, from the left of the box and in the middle of its height. */
    public static void write(Surface surface, String text, Box box, Typeface face, Colour ink) {
        surface.text(
                TextFit.shorten(text, box.width(), face, surface),
                new Spot(box.left(), box.centre().y()),
                face,
                ink);
    }
}
