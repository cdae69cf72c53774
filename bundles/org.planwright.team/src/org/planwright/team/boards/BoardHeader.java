package org.planwright.team.boards;

import java.time.format.TextStyle;
import java.util.List;
import java.util.Optional;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Trees;
import org.planwright.model.values.Colour;
import org.planwright.sheets.Look;
import org.planwright.team.bookings.Lengths;
import org.planwright.team.text.Messages;

/** Paints the hours, the days or the members above a board. */
record BoardHeader(Board board, Surface surface, Look look) {
    void paint() {
        List<Track> tracks = board.lines().stream()
                .map(Board.Line::tracks)
                .filter(all -> !all.isEmpty())
                .findFirst()
                .orElse(List.of());
        for (Track track : tracks) {
            Box cell = new Box(track.box().left(), 0, track.box().width(), board.header());
            switch (board.view().kind()) {
                case DAY, MONTH -> hours(track, cell);
                case DAY_GRID ->
                    NameColumn.paint(
                            surface,
                            look,
                            track.member(),
                            cell.moved(0, 5)
                                    .across(
                                            cell.left()
                                                    - 12
                                                            * Math.min(
                                                                    4,
                                                                    Trees.path(track.member())
                                                                                    .size()
                                                                            - 1),
                                            cell.right()));
                case CALENDAR ->
                    Look.write(
                            surface,
                            look.weekday(track.day(), TextStyle.FULL),
                            cell.grown(-8, 0),
                            Typeface.SMALL_BOLD,
                            look.theme().quietInk());
                default -> day(track, cell);
            }
            if (cell.left() > 0) {
                surface.fill(
                        new Box(cell.left() - 1, 0, 1, board.header()),
                        look.theme().rule());
            }
        }
        if (board.gutter() >= BoardLayout.NAMES) {
            Look.write(
                    surface,
                    Messages.get("board.member"),
                    new Box(12, board.header() - 30, board.gutter(), 28),
                    Typeface.SMALL_BOLD,
                    look.theme().quietInk());
        }
    }

    private void hours(Track track, Box cell) {
        int step = cell.width() * 60 / (track.last() - track.first()) < 42 ? 120 : 60;
        for (int minute = track.first(); minute < track.last(); minute += step) {
            double x = track.part(Minutes.of(track.day()) + minute, track.to()).left();
            surface.fill(new Box(x - 1, cell.height() - 10, 1, 10), look.theme().rule());
            surface.text(
                    Lengths.show(minute),
                    new Spot(x + 4, cell.centre().y()),
                    Typeface.SMALL,
                    look.theme().quietInk());
        }
    }

    private void day(Track track, Box cell) {
        WorkingTime calendar = track.agenda().document().calendars().ofPlan();
        (look.isToday(track.day()) ? Optional.of(look.todayShade()) : look.shade(track.day(), calendar))
                .ifPresent(shade -> surface.fill(cell, shade));
        Colour ink = look.ink(track.day(), calendar);
        String name =
                look.weekday(track.day(), TextStyle.SHORT) + " " + look.dates().dayAndMonth(track.day());
        Optional<String> holiday = Optional.ofNullable(calendar.on(track.day()).name());
        Look.write(
                surface,
                surface.width(name, Typeface.BOLD) > cell.width() - 12
                        ? look.weekday(track.day(), TextStyle.SHORT) + " "
                                + track.day().getDayOfMonth()
                        : name,
                cell.grown(-6, 0).moved(0, holiday.isPresent() ? -8 : 0),
                Typeface.BOLD,
                ink);
        holiday.ifPresent(text -> Look.write(surface, text, cell.grown(-6, 0).moved(0, 9), Typeface.SMALL, ink));
    }
}
