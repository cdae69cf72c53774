package org.planwright.team.boards;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.chart.surface.Box;
import org.planwright.core.calendar.Minutes;
import org.planwright.model.Row;
import org.planwright.model.values.Hours;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.attendance.PersonDay;
import org.planwright.team.text.Messages;

/** Works out a {@link Board}. */
public final class BoardLayout {
    /** The least width of the names. */
    static final double NAMES = 150;

    /** The room for the date in a cell of the calendar. */
    private static final double DATE = 20;

    private static final double GROUP = 28;
    private static final double LEAST_HOUR = 40;
    private static final double LEAST_COLUMN = 84;
    /** A day of a week on which nobody works or is booked is narrower. */
    private static final double IDLE_SHARE = 0.62;

    private static final int EARLY = 7;
    private static final int LATE = 19;
    private static final int WEEK = 7;

    private final Agenda agenda;
    private final BoardView view;
    private final Box room;
    private final List<LocalDate> days;
    private final List<Board.Line> lines = new ArrayList<>();
    private final Set<LocalDate> idle = new HashSet<>();
    private int first = EARLY * 60;
    private int last = LATE * 60;
    private double top;

    private BoardLayout(Agenda agenda, BoardView view, Box room) {
        this.agenda = agenda;
        this.view = view;
        this.room = room;
        days = view.period()
                .firstDay()
                .datesUntil(view.period().lastDay().plusDays(1))
                .toList();
    }

    /**
     * @param others the members of these plans follow, where everybody is shown
     * @param room grids and calendars fill its height
     */
    public static Board of(Agenda agenda, List<Agenda> others, BoardView view, Box room) {
        return new BoardLayout(agenda, view, room).layOut(view.whoId().isEmpty() ? others : List.of());
    }

    private Board layOut(List<Agenda> others) {
        List<Row> rows = view.rows(agenda);
        List<Row> members = rows.stream().filter(Members::is).toList();
        BoardKind kind = view.kind();
        double gutter = kind == BoardKind.CALENDAR
                ? 0
                : kind.isGrid() ? 56 : kind == BoardKind.MONTH ? 84 : NameColumn.width(members, room.width() / 4);
        days.stream()
                .filter(day -> kind.unit() == ChronoUnit.WEEKS
                        && !members.isEmpty()
                        && members.stream()
                                .allMatch(member -> !agenda.day(member, day).isWorked()
                                        && agenda.on(member, day).isEmpty()))
                .forEach(idle::add);
        if (kind != BoardKind.WEEK && kind != BoardKind.CALENDAR) {
            widen(agenda, members);
            others.stream().filter(other -> kind == BoardKind.DAY).forEach(other -> widen(other, other.members()));
        }
        if (kind == BoardKind.DAY || kind == BoardKind.WEEK) {
            rows.forEach(row -> addMember(agenda, row, gutter));
            for (Agenda other : others) {
                add(
                        Optional.empty(),
                        Messages.get("board.otherPlan", other.document().plan().getTitle()),
                        List.of(),
                        GROUP,
                        0);
                other.rows().forEach(row -> addMember(other, row, gutter));
            }
        } else if (!members.isEmpty()) {
            addFor(members, gutter);
        }
        Stream<Double> tops = kind.isGrid() && !lines.isEmpty()
                ? IntStream.range(0, (last - first) / 60).mapToObj(hour -> top * hour * 60 / (last - first))
                : lines.stream().map(line -> line.box().top());
        return new Board(
                view,
                room.width(),
                gutter,
                lines,
                Stream.concat(tops, Stream.of(top)).toList());
    }

    private void addFor(List<Row> members, double gutter) {
        Row member = members.get(0);
        if (view.kind() == BoardKind.MONTH) {
            days.forEach(day -> add(
                    Optional.empty(),
                    "",
                    tracks(agenda, List.of(new PersonDay(member, day)), gutter, Track.Flow.ACROSS),
                    0,
                    0));
        } else if (view.kind() == BoardKind.CALENDAR) {
            List<LocalDate> weeks = BoardKind.weekStart(days.get(0))
                    .datesUntil(days.get(days.size() - 1).plusDays(1), Period.ofWeeks(1))
                    .toList();
            weeks.forEach(start -> add(
                    Optional.empty(),
                    "",
                    tracks(agenda, PersonDay.block(members, start, start.plusDays(WEEK - 1)), 0, Track.Flow.LIST),
                    Math.floor((room.height() - 32) / weeks.size()),
                    DATE));
        } else {
            List<Row> fitting = members.subList(0, Math.max(1, Math.min(members.size(), (int)
                    ((room.width() - gutter) / LEAST_COLUMN))));
            int hours = (last - first) / 60;
            add(
                    Optional.empty(),
                    "",
                    tracks(
                            agenda,
                            PersonDay.block(fitting, days.get(0), days.get(days.size() - 1)),
                            gutter,
                            Track.Flow.DOWN),
                    hours * Math.max(LEAST_HOUR, Math.floor((room.height() - 44) / hours)),
                    0);
        }
    }

    /** So that every booking with times is in view. */
    private void widen(Agenda owner, List<Row> members) {
        if (view.allHours()) {
            first = 0;
            last = Hours.DAY;
        }
        for (PersonDay cell : PersonDay.block(members, days.get(0), days.get(days.size() - 1))) {
            for (Entry entry : owner.on(cell.person(), cell.day())) {
                if (entry.takesTime() && entry.schedule().getTiming().timed()) {
                    first = (int) Math.min(first, Math.max(0, entry.from() - Minutes.of(cell.day())) / 60 * 60);
                    last = (int) Math.max(
                            last, (Math.min(Hours.DAY, entry.to() - Minutes.of(cell.day())) + 59) / 60 * 60);
                }
            }
        }
    }

    private void addMember(Agenda owner, Row row, double gutter) {
        List<PersonDay> cells =
                PersonDay.block(Members.is(row) ? List.of(row) : List.of(), days.get(0), days.get(days.size() - 1));
        add(
                Optional.of(row),
                "",
                tracks(owner, cells, gutter, view.kind() == BoardKind.DAY ? Track.Flow.ACROSS : Track.Flow.LIST),
                GROUP,
                0);
    }

    /** Side by side, and as yet without height. */
    private List<Track> tracks(Agenda owner, List<PersonDay> cells, double left, Track.Flow flow) {
        double[] edges = new double[cells.size() + 1];
        IntStream.range(0, cells.size())
                .forEach(i ->
                        edges[i + 1] = edges[i] + (idle.contains(cells.get(i).day()) ? IDLE_SHARE : 1));
        double each = (room.width() - left) / edges[cells.size()];
        boolean list = flow == Track.Flow.LIST;
        return IntStream.range(0, cells.size())
                .mapToObj(i -> new Track(
                        owner,
                        cells.get(i).person(),
                        cells.get(i).day(),
                        new Box(0, top, 0, 0)
                                .across(Math.round(left + edges[i] * each), Math.round(left + edges[i + 1] * each)),
                        flow,
                        list ? 0 : first,
                        list ? Hours.DAY : last,
                        owner != agenda))
                .toList();
    }

    private void add(Optional<Row> row, String caption, List<Track> tracks, double least, double inset) {
        List<Packing> packings = tracks.stream().map(Packing::new).toList();
        double height = view.kind().isGrid()
                ? least
                : Math.max(
                        least,
                        inset
                                + packings.stream()
                                        .mapToDouble(Packing::height)
                                        .max()
                                        .orElse(0));
        List<Track> placed = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (Packing packing : packings) {
            Box box = packing.track().box();
            placed.add(packing.track().in(new Box(box.left(), top, box.width(), height)));
            blocks.addAll(packing.blocks(placed.get(placed.size() - 1), inset));
        }
        lines.add(new Board.Line(new Box(0, top, room.width(), height), row, caption, placed, blocks));
        top += height;
    }
}
