package org.planwright.team.boards;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.calendar.Minutes;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;
import org.planwright.sheets.Look;
import org.planwright.team.agenda.Entry;
import org.planwright.team.bookings.BookingRequest;

/**
 * Drawing, moving or resizing a booking, from where the button went down. Times snap to five minutes.
 *
 * @param block empty while a new one is drawn
 */
public record Drag(Grip grip, Track track, Optional<Block> block, Spot start) {
    private static final int SNAP = 5;
    private static final double EDGE = 5;

    /** What is held. */
    public enum Grip {
        NEW,
        BODY,
        START,
        END
    }

    /** Empty where nothing can be dragged. */
    public static Optional<Drag> at(Board board, Spot spot) {
        Optional<Block> block = board.blockAt(spot);
        return block.map(Block::track)
                .or(() -> board.trackAt(spot))
                .filter(track -> !track.foreign())
                .map(track -> new Drag(block.map(each -> grip(each, spot)).orElse(Grip.NEW), track, block, spot));
    }

    private static Grip grip(Block block, Spot spot) {
        Box box = block.box();
        boolean down = block.track().flow() == Track.Flow.DOWN;
        double length = down ? box.height() : box.width();
        double along = down ? spot.y() - box.top() : spot.x() - box.left();
        double edge = Math.min(EDGE, length / 4);
        if (block.track().flow() == Track.Flow.LIST
                || !block.entry().schedule().getTiming().timed()) {
            return Grip.BODY;
        }
        return along < edge && block.entry().from() >= block.track().from()
                ? Grip.START
                : along >= length - edge && block.entry().to() <= block.track().to() ? Grip.END : Grip.BODY;
    }

    public static long snapped(long time) {
        return Math.floorDiv(time + SNAP / 2, SNAP) * SNAP;
    }

    /** What would be booked if the button came up here. */
    public BookingRequest wish(Board board, Spot spot) {
        Track now = board.trackAt(spot)
                .filter(each -> !each.foreign())
                .orElseGet(() -> board.tracks()
                        .filter(each -> !each.foreign())
                        .min(Comparator.comparingDouble(
                                each -> each.box().nearest(spot).distanceTo(spot)))
                        .orElse(track));
        if (block.isEmpty()) {
            return drawn(board, now, spot);
        }
        Entry entry = block.get().entry();
        BookingRequest old = BookingRequest.of(entry);
        long time = snapped(now.timeAt(spot));
        long shift = old.timing().timed() && now.flow() != Track.Flow.LIST
                ? snapped(entry.from() + now.timeAt(spot) - track.timeAt(start)) - entry.from()
                : Minutes.of(now.day()) - Minutes.of(track.day());
        return switch (grip) {
            case START -> old.at(Entry.timing(Math.min(time, entry.to() - SNAP), entry.to()));
            case END -> old.at(Entry.timing(entry.from(), Math.max(time, entry.from() + SNAP)));
            default -> old.at(old.timing().plusMinutes(shift)).replacing(track.member(), now.member());
        };
    }

    /** For all members from the first track to the last. In lists it is whole days. */
    private BookingRequest drawn(Board board, Track now, Spot spot) {
        List<Row> all = board.tracks().map(Track::member).distinct().toList();
        int one = Math.max(0, all.indexOf(track.member()));
        int other = Math.max(0, all.indexOf(now.member()));
        List<Row> members =
                all.isEmpty() ? List.of(track.member()) : all.subList(Math.min(one, other), Math.max(one, other) + 1);
        long from = Math.min(snapped(track.timeAt(start)), snapped(now.timeAt(spot)));
        long to = Math.max(snapped(track.timeAt(start)), snapped(now.timeAt(spot)));
        return new BookingRequest(
                members,
                now.flow() == Track.Flow.LIST
                        ? Timing.days(Minutes.date(from), Minutes.date(to))
                        : Entry.timing(from, Math.max(to, from + SNAP)),
                false);
    }

    /** Where a wish would lie. */
    public static List<Box> boxes(Board board, BookingRequest wish) {
        return board.tracks()
                .filter(each ->
                        wish.members().contains(each.member()) && wish.from() < each.to() && each.from() < wish.to())
                .map(each -> each.part(wish.from(), wish.to())
                        .grown(each.flow() == Track.Flow.ACROSS ? 0 : -2, each.flow() == Track.Flow.DOWN ? 0 : -4))
                .toList();
    }

    /** With its times in a tag. */
    public static void paint(Board board, BookingRequest wish, Surface surface, Look look) {
        Theme theme = look.theme();
        List<Box> boxes = boxes(board, wish);
        boxes.forEach(box -> surface.outline(box, 4, Pen.dashed(theme.accent(), 2)));
        boxes.stream().findFirst().ifPresent(box -> {
            Timing timing = wish.timing();
            String text = timing.timed()
                    ? timing.start().toLocalTime() + "–" + timing.finish().toLocalTime()
                    : look.dates().range(timing);
            double width = surface.width(text, Typeface.SMALL_BOLD) + 12;
            Box tag = new Box(
                    Math.min(box.left(), board.width() - width),
                    box.top() < 20 ? box.bottom() + 2 : box.top() - 20,
                    width,
                    18);
            surface.fill(tag, 3, theme.accent());
            surface.centred(text, tag, Typeface.SMALL_BOLD, theme.inkOn(theme.accent()));
        });
    }
}
