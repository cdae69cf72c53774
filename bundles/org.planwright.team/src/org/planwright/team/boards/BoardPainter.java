package org.planwright.team.boards;

import java.time.format.TextStyle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Hours;
import org.planwright.sheets.Look;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.Lengths;
import org.planwright.team.model.Reason;

/** Paints the lines of a board: names, shading, grid, absences, bookings and the present time. */
record BoardPainter(Board board, Surface surface, Look look) {
    void paint(List<Board.Line> lines) {
        Theme theme = look.theme();
        for (Board.Line line : lines) {
            Box box = line.box();
            if (line.tracks().isEmpty()) {
                surface.fill(box, theme.header());
            }
            line.tracks().forEach(this::ground);
            gutter(line);
            surface.fill(new Box(0, box.bottom() - 1, box.width(), 1), theme.grid());
            line.blocks().forEach(new BlockPainter(surface, look)::paint);
            line.tracks().forEach(this::now);
        }
    }

    private void gutter(Board.Line line) {
        Theme theme = look.theme();
        Box cell = line.box().across(0, line.tracks().isEmpty() ? board.width() : board.gutter() - 1);
        line.row().ifPresent(row -> NameColumn.paint(surface, look, row, cell));
        Look.write(surface, line.caption(), cell.grown(-12, 0), Typeface.BOLD, theme.quietInk());
        for (Track track : line.tracks().stream().limit(1).toList()) {
            if (board.view().kind() == BoardKind.MONTH) {
                if (look.isToday(track.day())) {
                    surface.fill(cell, look.todayShade());
                }
                Colour ink = look.ink(
                        track.day(), track.agenda().document().calendars().at(track.member()));
                Look.write(
                        surface,
                        Integer.toString(track.day().getDayOfMonth()),
                        new Box(12, cell.top(), 24, 34),
                        Typeface.BOLD,
                        ink);
                Look.write(
                        surface,
                        look.weekday(track.day(), TextStyle.SHORT),
                        new Box(36, cell.top(), 44, 34),
                        Typeface.PLAIN,
                        ink);
            }
            for (int minute = track.first(); track.flow() == Track.Flow.DOWN && minute < track.last(); minute += 60) {
                String time = Lengths.show(minute);
                surface.text(
                        time,
                        new Spot(
                                cell.right() - 8 - surface.width(time, Typeface.SMALL),
                                track.part(Minutes.of(track.day()) + minute, track.to())
                                                .top()
                                        + 10),
                        Typeface.SMALL,
                        theme.quietInk());
            }
        }
    }

    private void ground(Track track) {
        Theme theme = look.theme();
        Box box = track.box();
        WorkingTime calendar = track.agenda().document().calendars().at(track.member());
        Colour idle = theme.wash(theme.slate(), 0.05);
        boolean calendarCell = board.view().kind() == BoardKind.CALENDAR;
        boolean outside = !Members.isActive(track.member(), track.day())
                || calendarCell && track.day().getMonth() != board.view().day().getMonth();
        Optional<Colour> shade = outside ? Optional.of(idle) : look.shade(track.day(), calendar);
        Optional<Reason> reason =
                track.agenda().absence(track.member(), track.day()).flatMap(Entry::reason);
        Optional<Colour> away = reason.map(
                each -> theme.wash(theme.body(Objects.requireNonNullElse(each.getColour(), Theme.DEFAULT_FILL)), 0.3));
        away.or(() -> shade)
                .or(() -> Optional.of(look.todayShade())
                        .filter(today -> track.flow() == Track.Flow.LIST && look.isToday(track.day()))
                        .map(today -> theme.wash(today, 0.5)))
                .ifPresent(colour -> surface.fill(box, colour));
        if (track.flow() != Track.Flow.LIST) {
            hours(
                    track,
                    shade.isEmpty() && away.isEmpty()
                            ? calendar.on(track.day()).hours()
                            : new Hours(List.of(0, Hours.DAY)),
                    idle);
        }
        surface.fill(
                new Box(box.left() - 1, box.top(), 1, box.height()),
                box.left() == board.gutter() || track.flow() == Track.Flow.DOWN ? theme.rule() : theme.grid());
        captions(track, calendar, reason, outside);
    }

    /** The date in a cell of the calendar, and the name of an absence or a holiday. */
    private void captions(Track track, WorkingTime calendar, Optional<Reason> reason, boolean outside) {
        Theme theme = look.theme();
        Box box = track.box();
        boolean calendarCell = board.view().kind() == BoardKind.CALENDAR;
        if (calendarCell) {
            Look.write(
                    surface,
                    Integer.toString(track.day().getDayOfMonth()),
                    new Box(box.left() + 8, box.top() + 3, 24, 20),
                    Typeface.BOLD,
                    outside ? theme.link() : look.ink(track.day(), calendar));
        }
        String note = reason.map(Reason::getName)
                .orElse(
                        board.view().kind() == BoardKind.WEEK || board.view().kind() == BoardKind.WEEK_GRID
                                ? ""
                                : Objects.toString(calendar.on(track.day()).name(), ""));
        Look.write(
                surface,
                note,
                new Box(0, box.top() + (calendarCell ? 3 : 7), 0, 20)
                        .across(box.left() + (calendarCell ? 32 : 8), box.right() - 4),
                Typeface.SMALL,
                theme.quietInk());
    }

    private void hours(Track track, Hours worked, Colour idle) {
        long midnight = Minutes.of(track.day());
        for (int i = 0; i <= worked.bounds().size(); i += 2) {
            surface.fill(
                    track.part(
                            midnight + (i == 0 ? 0 : worked.bounds().get(i - 1)),
                            midnight
                                    + (i == worked.bounds().size()
                                            ? Hours.DAY
                                            : worked.bounds().get(i))),
                    idle);
        }
        for (long time = track.from() + 60; time < track.to(); time += 60) {
            surface.fill(mark(track, time, 1), look.theme().grid());
        }
    }

    private static Box mark(Track track, long time, double thickness) {
        Box at = track.part(time, time);
        return track.flow() == Track.Flow.ACROSS
                ? new Box(at.left() - 1, at.top(), thickness, at.height())
                : new Box(at.left(), at.top() - 1, at.width(), thickness);
    }

    private void now(Track track) {
        look.now()
                .map(Minutes::of)
                .filter(time -> track.flow() != Track.Flow.LIST && time >= track.from() && time < track.to())
                .ifPresent(
                        time -> surface.fill(mark(track, time, 2), look.theme().sunday()));
    }
}
