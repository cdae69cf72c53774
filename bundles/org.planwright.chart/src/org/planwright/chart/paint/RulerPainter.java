package org.planwright.chart.paint;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.Ruler;
import org.planwright.chart.ruler.Tier;
import org.planwright.chart.ruler.TierNames;
import org.planwright.chart.surface.Alignment;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextBlock;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.Viewport;
import org.planwright.model.Plan;
import org.planwright.model.TierFormat;
import org.planwright.model.values.Colour;

/** Paints the two tiers of the ruler. */
record RulerPainter(Chart chart, Surface surface, Theme theme) {
    private static final int TIER = Viewport.HEADER / 2;
    /** The largest letters that a tier holds, in one line and in two. */
    private static final double LARGEST = 19;

    private static final double LARGEST_STACKED = 10;
    private static final Set<TierFormat> NAMING_THE_START =
            Set.of(TierFormat.WEEK_FIRST_DAY, TierFormat.WEEK_FIRST_DATE, TierFormat.TEN_DAYS);

    void paint() {
        Viewport viewport = chart.viewport();
        Plan plan = chart.document().plan();
        Ruler ruler = Ruler.of(viewport.scale(), plan);
        TierNames names = new TierNames(chart.dates(), chart.locale(), plan.getFiscalYearStart());
        Box upper = new Box(0, 0, viewport.bounds().width(), TIER);
        Box lower = upper.moved(0, TIER);
        surface.fill(new Box(0, 0, upper.width(), Viewport.HEADER), theme.header());
        if (ruler.lower().tier() == Tier.DAY) {
            Shade.inView(chart, theme)
                    .forEach(shade -> surface.fill(shade.column().within(lower), shade.over(theme.paper())));
        }
        List<LocalDateTime> marks = viewport.starts(ruler.lower().tier());
        List<List<String>> choices =
                marks.stream().map(start -> names.of(ruler.lower(), start)).toList();
        double room = ruler.lower().tier().days() * viewport.scale().dayWidth();
        TextLook look = markLook(choices, room);
        int form = formThatFits(choices, room, look.face());
        for (int i = 0; i < marks.size(); i++) {
            mark(
                    ruler.lower(),
                    marks.get(i),
                    choices.get(i).get(Math.min(form, choices.get(i).size() - 1)),
                    lower,
                    look);
        }
        for (LocalDateTime start : viewport.starts(ruler.upper().tier())) {
            // A month can begin in the middle of a week, whose mark the line would strike.
            surface.fill(
                    new Box(viewport.x(start) - 1, 0, 1, marks.contains(start) ? Viewport.HEADER : TIER), theme.rule());
            title(names.titles(ruler.upper(), start), unit(ruler.upper().tier(), start, upper));
        }
    }

    private TextLook look(Typeface usual) {
        return atMost(new TextLook(usual, null).with(chart.document().plan().getRulerFont()), LARGEST);
    }

    private static TextLook atMost(TextLook look, double size) {
        return look.face().size() > size ? look.smaller(look.face().size() - size) : look;
    }

    /** Large letters shrink for narrow units, whose marks would otherwise be left out. */
    private TextLook markLook(List<List<String>> choices, double room) {
        TextLook look = look(Typeface.SMALL);
        if (look.face().size() <= Typeface.SMALL.size()) {
            return look;
        }
        double widest = choices.stream()
                .mapToDouble(forms -> surface.width(forms.get(forms.size() - 1), look.face()))
                .max()
                .orElse(1);
        return atMost(
                look, Math.max(Typeface.SMALL.size(), Math.floor(look.face().size() * (room - 3) / widest)));
    }

    /** All marks take the same form: the longest in which each fits. */
    private int formThatFits(List<List<String>> choices, double room, Typeface face) {
        return choices.stream()
                .mapToInt(forms -> IntStream.range(0, forms.size())
                        .filter(form -> forms.get(form).lines().allMatch(line -> surface.width(line, face) <= room - 1))
                        .findFirst()
                        .orElse(forms.size() - 1))
                .max()
                .orElse(0);
    }

    private Box unit(Tier tier, LocalDateTime start, Box line) {
        return line.across(chart.viewport().x(start), chart.viewport().x(tier.next(start)));
    }

    /** A mark that names the start of its unit stands there. One that the edge of the view would cut is left out. */
    private void mark(Ruler.Band band, LocalDateTime start, String text, Box line, TextLook look) {
        boolean atStart = band.tier() == Tier.HOUR || NAMING_THE_START.contains(band.format());
        Box unit = unit(band.tier(), start, line);
        Box canvas = chart.viewport().canvas();
        List<String> lines = text.lines().toList();
        Typeface face = (lines.size() > 1 ? atMost(look(Typeface.TINY), LARGEST_STACKED) : look).face();
        TextBlock block = TextBlock.place(
                lines,
                atStart
                        ? unit.moved(2, 0)
                        : unit.across(Math.max(unit.left(), canvas.left()), Math.min(unit.right(), canvas.right())),
                face,
                atStart ? Alignment.LEFT : Alignment.CENTRE,
                surface);
        if (block.lines().stream()
                .map(TextBlock.Line::box)
                .allMatch(box ->
                        box.left() >= canvas.left() && box.right() <= Math.min(canvas.right(), unit.right() + 2))) {
            Optional<Colour> dayOff = band.tier() == Tier.DAY
                    ? theme.dayOff(
                            start.toLocalDate(), chart.document().calendars().ofPlan())
                    : Optional.empty();
            block.paint(
                    surface,
                    face,
                    dayOff.orElse(look.colour() == null ? theme.quietInk() : theme.ink(look, theme.header())));
        }
    }

    /** The title stays in view for as long as its unit has room for a name. */
    private void title(List<String> names, Box unit) {
        Box canvas = chart.viewport().canvas();
        Box room = unit.across(Math.max(unit.left(), canvas.left()) + 6, Math.min(unit.right(), canvas.right()) - 2);
        boolean cut = unit.left() < canvas.left() || unit.right() > canvas.right();
        TextLook look = look(Typeface.BOLD);
        names.stream()
                .limit(cut ? Math.max(2, names.size() - 1) : names.size())
                .map(TextFit::oneLine)
                .filter(name -> surface.width(name, look.face()) <= room.width())
                .findFirst()
                .ifPresent(name -> surface.text(
                        name,
                        new Spot(room.left(), TIER / 2.0 + 1),
                        look.face(),
                        look.colour() == null ? theme.ink() : theme.ink(look, theme.header())));
    }
}
