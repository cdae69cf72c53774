package org.planwright.team.boards;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;
import org.planwright.sheets.Look;
import org.planwright.sheets.Sheet;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.attendance.Leave;
import org.planwright.team.attendance.Mark;
import org.planwright.team.attendance.PersonDay;
import org.planwright.team.model.Reason;
import org.planwright.team.text.Messages;

/** People by the days of a month, with their leave at the right and daily totals underneath. */
public final class AttendanceGrid implements Sheet {
    private static final double LINE = 30;
    private static final double TOTAL = 24;
    private static final double BALANCE = 78;

    private final Agenda agenda;
    private final List<Row> rows;
    private final List<LocalDate> days;
    private final List<Reason> totalled;
    private final LocalDate today;
    private final double width;
    private final double names;
    private final List<Double> edges;
    private final Map<Row, Leave.Balance> balances = new HashMap<>();
    private final Map<LocalDate, List<Reason>> reasons = new HashMap<>();

    /**
     * What the grid shows.
     *
     * @param whoId a group; empty for everybody
     * @param untotalledIds the reasons that get no daily total
     */
    public record View(YearMonth month, String whoId, Set<String> untotalledIds, LocalDate today) {
        public Timing period() {
            return Timing.days(month.atDay(1), month.atEndOfMonth());
        }
    }

    public AttendanceGrid(Agenda agenda, View view, double width) {
        this.agenda = agenda;
        this.width = width;
        today = view.today();
        rows = new BoardView(BoardKind.WEEK, today, view.whoId(), false)
                .rows(agenda).stream()
                        .filter(row -> !Members.people(row).isEmpty())
                        .toList();
        names = NameColumn.width(rows, width / 5);
        days = view.month()
                .atDay(1)
                .datesUntil(view.month().plusMonths(1).atDay(1))
                .toList();
        totalled = Teams.read(agenda.document().plan()).getReasons().stream()
                .filter(reason -> !rows.isEmpty() && !view.untotalledIds().contains(reason.getId()))
                .toList();
        edges = IntStream.rangeClosed(0, rows.size())
                .mapToObj(line -> line * LINE)
                .toList();
    }

    /** People and groups, one for each line. */
    public List<Row> rows() {
        return rows;
    }

    public List<LocalDate> days() {
        return days;
    }

    @Override
    public double header() {
        return 44;
    }

    @Override
    public double footer() {
        return totalled.size() * TOTAL;
    }

    @Override
    public List<Double> edges() {
        return edges;
    }

    private double x(int column) {
        return Math.round(names + column * (width - names - BALANCE) / days.size());
    }

    public Box cell(int line, int column) {
        return new Box(0, line * LINE, 0, LINE).across(x(column), x(column + 1));
    }

    /** Negative among the names. */
    public int columnAt(double x) {
        return (int) Math.min(days.size() - 1, Math.floor((x - x(0)) * days.size() / (x(days.size()) - x(0))));
    }

    @Override
    public void paintHeader(Surface surface, Look look) {
        WorkingTime calendar = agenda.document().calendars().ofPlan();
        Look.write(
                surface,
                BoardView.month(days.get(0)),
                new Box(12, 0, x(0) - 16, header()),
                Typeface.BOLD,
                look.theme().ink());
        for (int i = 0; i < days.size(); i++) {
            LocalDate day = days.get(i);
            Box cell = new Box(0, 0, 0, header()).across(x(i), x(i + 1));
            (look.isToday(day) ? Optional.of(look.todayShade()) : look.shade(day, calendar))
                    .ifPresent(shade -> surface.fill(cell, shade));
            Colour ink = look.theme().dayOff(day, calendar).orElse(look.theme().quietInk());
            surface.centred(look.weekday(day, TextStyle.NARROW), cell.moved(0, -9), Typeface.SMALL, ink);
            surface.centred(Integer.toString(day.getDayOfMonth()), cell.moved(0, 9), Typeface.SMALL_BOLD, ink);
        }
        surface.centred(
                Messages.get("grid.left"),
                new Box(x(days.size()), 18, BALANCE, 26),
                Typeface.SMALL_BOLD,
                look.theme().quietInk());
    }

    @Override
    public void paintLines(Surface surface, Look look, double top, double bottom) {
        for (int line = lineAt(top); line < rows.size() && line <= lineAt(bottom); line++) {
            Row row = rows.get(line);
            Box strip = new Box(0, line * LINE, width, LINE);
            if (Members.is(row)) {
                for (int column = 0; column < days.size(); column++) {
                    paintCell(surface, look, new PersonDay(row, days.get(column)), cell(line, column));
                }
                double left = balances.computeIfAbsent(
                                row,
                                person -> new Leave(agenda, person)
                                        .of(Leave.yearOf(agenda.document().plan(), days.get(days.size() - 1)), today))
                        .unplanned();
                surface.centred(
                        look.dates().numbers().show(BigDecimal.valueOf(left)).replaceFirst("[.,]0$", ""),
                        strip.across(x(days.size()), width),
                        Typeface.PLAIN,
                        left < 0 ? look.theme().sunday() : look.theme().quietInk());
                IntStream.of(0, days.size())
                        .forEach(edge -> surface.fill(
                                strip.across(x(edge) - 1, x(edge)), look.theme().rule()));
            } else {
                surface.fill(strip, look.theme().header());
            }
            NameColumn.paint(surface, look, row, strip.across(0, Members.is(row) ? x(0) - 1 : width));
            surface.fill(new Box(0, strip.bottom() - 1, width, 1), look.theme().grid());
        }
    }

    private void paintCell(Surface surface, Look look, PersonDay at, Box box) {
        Theme theme = look.theme();
        Optional<Colour> shade = Members.isActive(at.person(), at.day())
                ? look.shade(at.day(), agenda.document().calendars().at(at.person()))
                : Optional.of(theme.grid());
        shade.or(() -> Optional.of(look.todayShade()).filter(today -> look.isToday(at.day())))
                .ifPresent(colour -> surface.fill(box, colour));
        surface.fill(box.across(box.right() - 1, box.right()), theme.grid());
        Mark mark = Mark.at(agenda, at);
        mark.reason().ifPresent(reason -> {
            Colour colour = Objects.requireNonNullElse(reason.getColour(), Theme.DEFAULT_FILL);
            Box chip = new Box(box.left() + 1, box.top() + 3, box.width() - 3, box.height() - 7);
            surface.fill(chip, 4, theme.body(colour));
            surface.outline(chip, 4, Pen.thin(theme.edge(colour)));
            surface.centred(
                    TextFit.shorten(reason.getCode(), chip.width(), Typeface.SMALL_BOLD, surface),
                    chip,
                    Typeface.SMALL_BOLD,
                    theme.ink(new TextLook(Typeface.SMALL_BOLD, reason.getInk()), theme.body(colour)));
        });
        if (!mark.comment().isEmpty()) {
            surface.polygon(
                    List.of(
                            new Spot(box.right() - 8, box.top()),
                            new Spot(box.right() - 1, box.top()),
                            new Spot(box.right() - 1, box.top() + 7)),
                    theme.sunday());
        }
    }

    public int total(Reason reason, LocalDate day) {
        return Collections.frequency(reasons.computeIfAbsent(day, key -> reasonsOn(day)), reason);
    }

    private List<Reason> reasonsOn(LocalDate day) {
        List<Reason> given = new ArrayList<>();
        for (Row row : rows) {
            Optional<Entry> absence = agenda.absence(row, day);
            if (absence.isPresent()) {
                absence.get().reason().ifPresent(given::add);
            }
        }
        return given;
    }

    @Override
    public void paintFooter(Surface surface, Look look) {
        Theme theme = look.theme();
        surface.fill(new Box(0, 0, width, footer()), theme.header());
        for (int line = 0; line < totalled.size(); line++) {
            Reason reason = totalled.get(line);
            Box strip = new Box(0, line * TOTAL, width, TOTAL);
            surface.fill(new Box(0, strip.top() - 1, width, 1), line == 0 ? theme.rule() : theme.grid());
            Look.write(surface, reason.getCode(), strip.across(12, 34), Typeface.SMALL_BOLD, theme.quietInk());
            Look.write(surface, reason.getName(), strip.across(36, x(0) - 4), Typeface.SMALL, theme.quietInk());
            for (int column = 0; column < days.size(); column++) {
                int total = total(reason, days.get(column));
                surface.centred(
                        total == 0 ? "" : Integer.toString(total),
                        strip.across(x(column), x(column + 1)),
                        Typeface.SMALL,
                        theme.ink());
            }
        }
    }
}
