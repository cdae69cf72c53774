package org.planwright.chart.paint;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import org.planwright.chart.surface.TextLook;
import org.planwright.core.calendar.Day;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.model.values.Colour;

/** The colours of a chart. All others are mixed from these and from the plan's own. */
public record Theme(Colour paper, Colour ink, Colour accent, Colour saturday, Colour sunday, Colour today) {
    public static final Theme LIGHT = new Theme(
            new Colour(0xFFFFFF),
            new Colour(0x1C2433),
            new Colour(0x3570D8),
            new Colour(0x3570D8),
            new Colour(0xDA453A),
            new Colour(0xF5C518));
    public static final Theme DARK = new Theme(
            new Colour(0x1E2227),
            new Colour(0xE3E7EE),
            new Colour(0x6FA3F7),
            new Colour(0x6FA3F7),
            new Colour(0xF2837A),
            new Colour(0xE8C547));

    public static final Colour DEFAULT_FILL = new Colour(0xA0BAEC);
    public static final Colour MEMO_FILL = new Colour(0xF5E2A0);

    private static final Colour CRITICAL = new Colour(0xDA453A);
    private static final Colour DARK_CRITICAL = new Colour(0xF2837A);
    private static final Colour PROGRESS_LINE = new Colour(0x7B3FB8);
    private static final Colour DARK_PROGRESS_LINE = new Colour(0xC49BF0);
    private static final Colour WARNING = new Colour(0xC2610C);
    private static final Colour DARK_WARNING = new Colour(0xF2A65A);

    /** The colour as a wash on the paper. */
    public Colour wash(Colour colour, double strength) {
        return paper.towards(colour, strength);
    }

    public Colour header() {
        return wash(slate(), 0.03);
    }

    public Colour grid() {
        return wash(slate(), 0.09);
    }

    public Colour rule() {
        return wash(slate(), 0.22);
    }

    public Colour link() {
        return wash(slate(), 0.7);
    }

    public Colour quietInk() {
        return wash(slate(), 0.86);
    }

    /** That of what needs attention, such as a late task. */
    public Colour warning() {
        return paper.isDark() ? DARK_WARNING : WARNING;
    }

    /** That of the critical path, whatever colour the user gives Sundays. */
    public Colour critical() {
        return paper.isDark() ? DARK_CRITICAL : CRITICAL;
    }

    public Colour progressLine() {
        return paper.isDark() ? DARK_PROGRESS_LINE : PROGRESS_LINE;
    }

    public Colour baseline() {
        return wash(link(), 0.6);
    }

    public Colour selection() {
        return wash(accent, paper.isDark() ? 0.16 : 0.09);
    }

    /** A bluish ink, from which the greys are mixed. */
    public Colour slate() {
        return ink.towards(accent, 0.2).towards(paper, 0.14);
    }

    /** The strong tone of a fill, for its border and for points. */
    public Colour edge(Colour fill) {
        Colour deep = Colour.of(deepen(fill.red()), deepen(fill.green()), deepen(fill.blue()));
        if (Math.min(deep.red(), Math.min(deep.green(), deep.blue())) > 190) {
            return deep.towards(LIGHT.ink, 0.35);
        }
        return paper.isDark() ? deep.towards(ink, 0.25) : deep;
    }

    private static int deepen(int channel) {
        return Math.max(channel * 2 / 5, 255 - (255 - channel) * 19 / 10);
    }

    /** A bar's body, or its done part where it tracks progress. */
    public Colour body(Colour fill) {
        return paper.isDark() ? wash(edge(fill), 0.55) : fill;
    }

    /** The part of a bar that is still to do. It takes the same ink as the body. */
    public Colour rest(Colour fill) {
        return wash(body(fill), body(fill).isDark() && !paper.isDark() ? 0.72 : 0.33);
    }

    /** The colour of a day off; empty for a working day. */
    public Optional<Colour> dayOff(LocalDate date, WorkingTime calendar) {
        Day day = calendar.on(date);
        return day.isWorked()
                ? Optional.empty()
                : Optional.of(date.getDayOfWeek() == DayOfWeek.SATURDAY && !day.isHoliday() ? saturday : sunday);
    }

    /** The colour of a text on a background: its own if it has one. */
    public Colour ink(TextLook look, Colour background) {
        Colour own = look.colour();
        return own == null ? inkOn(background) : legible(own, background);
    }

    /** A dark colour that was chosen on light paper is lightened where dark paper would swallow it. */
    public Colour legible(Colour colour, Colour background) {
        return paper.isDark() && background.isDark() && colour.isDark() ? colour.towards(ink, 0.55) : colour;
    }

    public Colour inkOn(Colour background) {
        return background.isDark() ? DARK.ink : LIGHT.ink;
    }
}
