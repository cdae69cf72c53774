package org.planwright.team.boards;

import java.util.List;
import java.util.stream.IntStream;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.calendar.Minutes;
import org.planwright.model.values.Colour;
import org.planwright.model.values.LineStyle;
import org.planwright.model.values.Timing;
import org.planwright.sheets.Look;
import org.planwright.team.agenda.Entry;
import org.planwright.team.bookings.Lengths;
import org.planwright.team.model.Booking;

/** Paints bookings. Each state has a shape of its own, and not just a colour. */
record BlockPainter(Surface surface, Look look) {
    private static final Typeface FACE = Typeface.of(12, false);
    private static final double RADIUS = 4;
    private static final double SIGN = 13;

    void paint(Block block) {
        Theme theme = look.theme();
        Entry entry = block.entry();
        Booking booking = entry.booking();
        Box box = block.box();
        Colour colour = entry.isPrivate() ? new Colour(0xBCC3CE) : entry.colour();
        Colour body = booking.isTentative() || block.track().foreign() ? theme.rest(colour) : theme.body(colour);
        surface.fill(box, RADIUS, body);
        surface.pattern(box.grown(-1, -1), colour);
        surface.outline(
                box,
                RADIUS,
                new Pen(
                        block.overlaps() ? theme.sunday() : theme.edge(colour),
                        booking.isTentative() || booking.isImportant() ? 2 : 1,
                        booking.isTentative() ? LineStyle.DOTTED : LineStyle.SOLID));
        Colour ink = theme.inkOn(body);
        Box first = new Box(box.left() + 5, box.top(), box.width() - 8, Math.min(box.height(), Packing.BAR));
        // A tall one has its signs at the bottom, and all its width for the text.
        boolean tall = box.height() > 2 * Packing.BAR;
        Box rest = signs(block, tall ? first.moved(0, box.height() - Packing.BAR) : first, ink);
        text(block, tall ? first : rest, ink);
        look.marks()
                .filter(marks -> marks.isFresh(entry.schedule()))
                .ifPresent(marks -> surface.outline(box.grown(2, 2), RADIUS + 2, Pen.solid(theme.today(), 3)));
        look.marks()
                .filter(marks -> !marks.visitors(entry.schedule()).isEmpty())
                .ifPresent(marks -> surface.outline(box.grown(2, 2), RADIUS + 2, Pen.dashed(theme.accent(), 2)));
        if (!block.track().foreign() && look.selected().test(entry.schedule())) {
            surface.outline(box.grown(2, 2), RADIUS + 2, Pen.thick(theme.accent()));
        }
    }

    /**
     * At the right: a triangle for an overlap, an arrow for out of the house, a ring for a series. Returns what is
     * left.
     */
    private Box signs(Block block, Box line, Colour ink) {
        double right = line.right();
        double y = line.centre().y();
        if (block.overlaps()) {
            Box box = block.box();
            double side = Math.min(9, Math.min(box.width(), box.height()));
            surface.polygon(
                    List.of(
                            new Spot(box.right() - side, box.top()),
                            new Spot(box.right(), box.top()),
                            new Spot(box.right(), box.top() + side)),
                    look.theme().sunday());
        }
        if (block.entry().booking().isExternal() && right - line.left() > SIGN && line.height() > SIGN) {
            surface.line(List.of(new Spot(right - 10, y + 3), new Spot(right - 3, y - 4)), Pen.solid(ink, 1.2));
            surface.line(
                    List.of(new Spot(right - 8, y - 4), new Spot(right - 3, y - 4), new Spot(right - 3, y + 1)),
                    Pen.solid(ink, 1.2));
            right -= SIGN;
        }
        if (block.entry().booking().getSeries() != null && right - line.left() > 7 * SIGN && line.height() > SIGN) {
            surface.outline(Box.around(new Spot(right - 6, y), 4), 4, Pen.thin(ink));
            right -= SIGN;
        }
        return line.across(line.left(), right);
    }

    private void text(Block block, Box line, Colour ink) {
        Entry entry = block.entry();
        Timing timing = entry.schedule().getTiming();
        boolean important = entry.booking().isImportant();
        Typeface face = important ? Typeface.SMALL_BOLD : FACE;
        String text = (important ? "! " : "") + TextFit.oneLine(look.text().apply(entry.schedule()));
        Box box = block.box();
        if (block.track().flow() == Track.Flow.LIST) {
            String start = !timing.timed()
                    ? ""
                    : timing.firstDay().equals(block.track().day())
                            ? Lengths.show(entry.from() - Minutes.of(timing.firstDay())) + " "
                            : "… ";
            Look.write(surface, start + text, line, face, ink);
        } else if (block.track().flow() == Track.Flow.ACROSS) {
            boolean outside = surface.width(text, face) > line.width()
                    && block.roomAfter() - 8 > line.width()
                    && block.entry().to() <= block.track().to();
            Look.write(
                    surface,
                    text,
                    outside ? line.across(box.right() + 4, box.right() + block.roomAfter() - 4) : line,
                    face,
                    outside ? look.theme().ink() : ink);
        } else if (box.height() >= face.size()) {
            boolean timeFits = timing.timed() && box.height() >= 2 * face.lineHeight() + 5;
            List<String> lines = TextFit.wrap(
                    text,
                    new Box(0, 0, line.width(), box.height() - 5 - (timeFits ? face.lineHeight() : 0)),
                    face,
                    surface);
            IntStream.range(0, lines.size())
                    .forEach(i -> Look.write(surface, lines.get(i), line.moved(0, i * face.lineHeight()), face, ink));
            if (timeFits) {
                Look.write(
                        surface,
                        timing.start().toLocalTime() + "–" + timing.finish().toLocalTime(),
                        line.across(line.left(), box.right() - 2).moved(0, lines.size() * face.lineHeight()),
                        Typeface.SMALL,
                        ink);
            }
        }
    }
}
