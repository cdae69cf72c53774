package org.planwright.team.boards;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.planwright.core.text.DateText;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Members;
import org.planwright.team.text.Messages;

/**
 * Which bookings are in view.
 *
 * @param whoId a member or a group; empty for everybody
 */
public record BoardView(BoardKind kind, LocalDate day, String whoId, boolean allHours) {
    public Timing period() {
        return kind.period(day);
    }

    public BoardView on(LocalDate other) {
        return new BoardView(kind, other, whoId, allHours);
    }

    public BoardView of(String otherId) {
        return new BoardView(kind, day, otherId, allHours);
    }

    public BoardView as(BoardKind other) {
        return new BoardView(other, day, whoId, allHours);
    }

    /** The members and groups that it is about. */
    public List<Row> rows(Agenda agenda) {
        List<Row> rows = agenda.document()
                .index()
                .find(whoId, Row.class)
                .map(Members::withGroups)
                .filter(found -> !found.isEmpty())
                .orElseGet(agenda::rows);
        return kind.showsOneMember()
                ? rows.stream().filter(Members::is).limit(1).toList()
                : rows;
    }

    /** Such as "March 2027". */
    public String periodText(DateText dates) {
        return kind.unit() == ChronoUnit.MONTHS
                ? month(day)
                : kind.unit() == ChronoUnit.DAYS
                        ? dates.day(day)
                        : dates.period(period().firstDay(), period().lastDay());
    }

    public static String month(LocalDate day) {
        return DateTimeFormatter.ofPattern(
                        Messages.get("board.monthPattern"), Locale.getDefault(Locale.Category.FORMAT))
                .format(day);
    }
}
