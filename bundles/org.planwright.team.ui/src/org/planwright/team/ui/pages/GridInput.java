package org.planwright.team.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.TextFit;
import org.planwright.model.Row;
import org.planwright.sheets.ui.SheetCanvas;
import org.planwright.team.agenda.Members;
import org.planwright.team.attendance.AttendanceEdits;
import org.planwright.team.attendance.Mark;
import org.planwright.team.attendance.PersonDay;
import org.planwright.team.boards.AttendanceGrid;
import org.planwright.team.model.Reason;
import org.planwright.team.ui.TeamSite;
import org.planwright.ui.editor.PageEdits;

/** The mouse and the keys on the attendance grid, which select a block of cells. */
final class GridInput {
    private final AttendancePage page;
    private final SheetCanvas<AttendanceGrid> canvas;
    private final TeamSite team;
    private Position anchor = new Position(0, 0);
    private Position lead = anchor;
    private boolean dragging;

    private record Position(int line, int column) {}

    GridInput(AttendancePage page) {
        this.page = page;
        canvas = page.canvas();
        team = page.team();
        canvas.addListener(SWT.MouseDown, event -> {
            dragging = event.button == 1
                    && canvas.isOnLines(event)
                    && canvas.sheet().columnAt(event.x) >= 0;
            if (dragging) {
                goTo(at(event), (event.stateMask & SWT.SHIFT) != 0);
            } else if (event.button == 1 && canvas.isOnLines(event)) {
                team.site()
                        .selection()
                        .set(List.of(canvas.sheet().rows().get(at(event).line())));
            }
        });
        anchor = new Position(
                (int) canvas.sheet().rows().stream()
                        .takeWhile(row -> !Members.is(row))
                        .count(),
                0);
        lead = anchor;
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> dragging = false);
        canvas.addListener(
                SWT.MouseDoubleClick,
                event -> event.display.asyncExec(() -> page.action(PageEdits.Edit.RENAME)
                        .filter(any -> canvas.isOnLines(event) && canvas.sheet().columnAt(event.x) >= 0)
                        .ifPresent(Runnable::run)));
        canvas.addListener(SWT.MenuDetect, event -> {
            Event inside = canvas.local(event);
            if (event.detail == SWT.MENU_MOUSE && canvas.isOnLines(inside) && !box().contains(canvas.at(inside))) {
                goTo(at(inside), false);
            }
        });
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.setOverlay((surface, look) -> surface.outline(
                box().grown(1, 1).moved(-0.5, -0.5), 2, Pen.thick(look.theme().accent())));
    }

    private Position inside(Position position) {
        return new Position(
                Math.max(0, Math.min(canvas.sheet().rows().size() - 1, position.line())),
                Math.max(0, Math.min(canvas.sheet().days().size() - 1, position.column())));
    }

    private Position at(Event event) {
        return inside(new Position(
                canvas.sheet().lineAt(canvas.at(event).y()), canvas.sheet().columnAt(event.x)));
    }

    private Position first() {
        return inside(new Position(Math.min(anchor.line(), lead.line()), Math.min(anchor.column(), lead.column())));
    }

    private Position last() {
        return inside(new Position(Math.max(anchor.line(), lead.line()), Math.max(anchor.column(), lead.column())));
    }

    Box box() {
        Box start = canvas.sheet().cell(first().line(), first().column());
        Box end = canvas.sheet().cell(last().line(), last().column());
        return Box.between(new Spot(start.left(), start.top()), new Spot(end.right(), end.bottom()));
    }

    /** The people from the first selected line down. */
    List<Row> peopleFromFirst() {
        return canvas.sheet().rows().stream()
                .skip(first().line())
                .filter(Members::is)
                .toList();
    }

    /** Line by line. */
    List<PersonDay> cells() {
        AttendanceGrid grid = canvas.sheet();
        return PersonDay.block(
                grid.rows().stream()
                        .limit(last().line() + 1L)
                        .skip(first().line())
                        .filter(Members::is)
                        .toList(),
                grid.days().get(first().column()),
                grid.days().get(last().column()));
    }

    private void goTo(Position position, boolean extending) {
        lead = inside(position);
        anchor = extending ? anchor : lead;
        canvas.reveal(canvas.sheet().cell(lead.line(), lead.column()));
        List<Row> row =
                canvas.sheet().rows().stream().skip(lead.line()).limit(1).toList();
        if (!team.site().selection().elements().equals(row)) {
            team.site().selection().set(row);
        }
    }

    private void move(Event event) {
        if (dragging) {
            goTo(at(event), true);
        }
        boolean onCell = !dragging && canvas.isOnLines(event) && canvas.sheet().columnAt(event.x) >= 0;
        String tip = Optional.of(at(event))
                .filter(any -> onCell)
                .map(place -> new PersonDay(
                        canvas.sheet().rows().get(place.line()),
                        canvas.sheet().days().get(place.column())))
                .filter(cell -> !Mark.at(team.agenda(), cell).equals(Mark.NONE))
                .map(this::facts)
                .orElse("");
        canvas.tip(tip);
    }

    String facts(PersonDay cell) {
        Mark mark = Mark.at(team.agenda(), cell);
        return Stream.of(
                        cell.person().getText(),
                        team.dates().day(cell.day()),
                        mark.reason().map(Reason::getName).orElse(""),
                        mark.comment())
                .map(TextFit::oneLine)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    void enter(String reasonId) {
        canvas.setFocus();
        team.document()
                .index()
                .find(reasonId, Reason.class)
                .filter(any -> !cells().isEmpty())
                .ifPresent(reason ->
                        canvas.attempt(box(), () -> new AttendanceEdits(team.agenda()).enter(cells(), reason)));
    }

    private void key(Event event) {
        boolean extending = (event.stateMask & SWT.SHIFT) != 0;
        Position now = inside(lead);
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> goTo(new Position(now.line(), now.column() - 1), extending);
            case SWT.ARROW_RIGHT -> goTo(new Position(now.line(), now.column() + 1), extending);
            case SWT.ARROW_UP -> goTo(new Position(now.line() - 1, now.column()), extending);
            case SWT.ARROW_DOWN -> goTo(new Position(now.line() + 1, now.column()), extending);
            case SWT.PAGE_UP -> page.step(-1);
            case SWT.PAGE_DOWN -> page.step(1);
            case SWT.HOME -> page.step(0);
            default -> typed(event.character);
        }
    }

    /** The first letter of a code enters it. Of several that start so, each press takes the next. */
    private void typed(char letter) {
        List<Reason> fitting = page.reasons().stream()
                .filter(reason -> letter > ' ' && reason.getCode().regionMatches(true, 0, String.valueOf(letter), 0, 1))
                .toList();
        if (!fitting.isEmpty()) {
            int present = cells().stream()
                    .flatMap(cell -> Mark.at(team.agenda(), cell).reason().stream())
                    .findFirst()
                    .map(fitting::indexOf)
                    .orElse(-1);
            enter(fitting.get((present + 1) % fitting.size()).getId());
        }
    }
}
