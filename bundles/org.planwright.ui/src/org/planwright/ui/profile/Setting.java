package org.planwright.ui.profile;

import java.util.function.Function;
import java.util.stream.Stream;
import org.planwright.chart.paint.Theme;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.Following;
import org.planwright.model.Numbering;
import org.planwright.model.RowLayoutKind;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lettering;
import org.planwright.ui.text.Messages;

/** One preference: its key in the profile, its default, and how it is read. It is written with {@code toString}. */
public record Setting<T>(String key, T usual, Function<String, T> reader) {
    /** Empty for the login. */
    public static final Setting<String> USER_NAME = text("userName", "");

    /** Such as {@code ja}; empty for that of the system. The launch scripts read it. */
    public static final Setting<String> LANGUAGE = text("language", "");

    public static final Setting<Boolean> DAILY_COPIES = flag("dailyCopies", false);
    /** A path; empty for none. */
    public static final Setting<String> START_PLAN = text("startPlan", "");

    /** The path of a file of CSS for web pages; empty for none. */
    public static final Setting<String> STYLE_SHEET = text("styleSheet", "");

    public static final Setting<Boolean> OVERLAPS_TWICE = flag("overlapsTwice", false);
    public static final Setting<Boolean> COUNT_SATURDAYS = flag("countSaturdays", true);
    public static final Setting<Boolean> COUNT_SUNDAYS = flag("countSundays", true);
    public static final Setting<Boolean> COUNT_HOLIDAYS = flag("countHolidays", true);

    /** See {@link Settings#region}. */
    public static final Setting<String> REGION = text("region", "");

    public static final Setting<Integer> TODAY_LEAD = number("todayLead", 0, 0, 365);
    public static final Setting<Boolean> TOOLS_STAY = flag("toolsStay", false);
    /** Percent; -1 for not tracked. */
    public static final Setting<Integer> NEW_PROGRESS = number("newProgress", -1, -1, 100);
    /** Paths of plans whose favourite shapes are always offered, one a line. */
    public static final Setting<String> FAVOURITES_FILES = text("favouritesFiles", "");

    public static final Setting<RowLayoutKind> NEW_LAYOUT = choice("newLayout", RowLayoutKind.INDENTED);
    public static final Setting<Numbering> NEW_NUMBERING = choice("newNumbering", Numbering.NONE);
    public static final Setting<Integer> NEW_ROW_HEIGHT =
            number("newRowHeight", 32, Limits.SMALLEST_PIXELS, Limits.LARGEST_PIXELS);
    public static final Setting<Lettering> NEW_FONT = new Setting<>("newFont", Lettering.PLAIN, Lettering::parse);
    /** Titles of text columns, one a line. */
    public static final Setting<String> NEW_COLUMNS = text("newColumns", Messages.get("column.owner"));

    public static final Setting<Boolean> NEW_DAYS_COLUMN = flag("newDaysColumn", true);

    public static final Setting<Lettering> CHART_FONT = new Setting<>("chartFont", Lettering.PLAIN, Lettering::parse);
    /** This and the other colours follow the light or dark theme while they are not set. */
    public static final Setting<Colour> PAPER = new Setting<>("paper", Theme.LIGHT.paper(), Colour::parse);

    public static final Setting<Colour> ACCENT = new Setting<>("accent", Theme.LIGHT.accent(), Colour::parse);
    public static final Setting<Colour> SATURDAY = new Setting<>("saturday", Theme.LIGHT.saturday(), Colour::parse);
    public static final Setting<Colour> SUNDAY = new Setting<>("sunday", Theme.LIGHT.sunday(), Colour::parse);
    public static final Setting<Colour> TODAY = new Setting<>("today", Theme.LIGHT.today(), Colour::parse);

    /** The question is asked while this is not set. */
    public static final Setting<Following> FOLLOWING = choice("answer.following", Following.SUCCESSORS);

    private static Setting<String> text(String key, String usual) {
        return new Setting<>(key, usual, text -> text);
    }

    private static Setting<Boolean> flag(String key, boolean usual) {
        return new Setting<>(key, usual, Boolean::valueOf);
    }

    private static Setting<Integer> number(String key, int usual, int least, int most) {
        return new Setting<>(key, usual, text -> Math.max(least, Math.min(most, Integer.parseInt(text))));
    }

    private static <E extends Enum<E>> Setting<E> choice(String key, E usual) {
        return new Setting<>(
                key,
                usual,
                text -> Stream.of(usual.getDeclaringClass().getEnumConstants())
                        .filter(each -> each.toString().equals(text))
                        .findFirst()
                        .orElseThrow(IllegalArgumentException::new));
    }
}
