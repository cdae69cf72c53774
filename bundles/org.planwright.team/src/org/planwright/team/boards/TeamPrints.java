package org.planwright.team.boards;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;
import org.planwright.sheets.Look;
import org.planwright.sheets.SheetPrint;
import org.planwright.sheets.reports.ReportSheet;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Teams;
import org.planwright.team.reports.ReportQuery;
import org.planwright.team.text.Messages;

/** The team's sheets for the paginator. Each takes over a copy of the plan. */
public final class TeamPrints {
    private TeamPrints() {}

    public static SheetPrint of(Plan copy, String fileName, BoardView view, List<Plan> others) {
        Agenda agenda = Agenda.of(copy);
        List<Agenda> guests =
                others.stream().map(EcoreUtil::copy).map(Agenda::of).toList();
        String who = view.whoId().isEmpty() && !view.kind().showsOneMember()
                ? copy.getTitle()
                : view.rows(agenda).stream().findFirst().map(Row::getText).orElse("");
        return new SheetPrint(
                SheetPrint.title(who, view.periodText(Look.onPaper().dates())),
                fileName,
                view.period(),
                colours(copy),
                (room, measure) -> BoardLayout.of(agenda, guests, view, room));
    }

    public static SheetPrint of(Plan copy, String fileName, AttendanceGrid.View view) {
        Agenda agenda = Agenda.of(copy);
        return new SheetPrint(
                SheetPrint.title(copy.getTitle(), Messages.get("grid.title")),
                fileName,
                view.period(),
                colours(copy),
                (room, measure) -> new AttendanceGrid(agenda, view, room.width()));
    }

    public static SheetPrint of(Plan copy, String fileName, ReportQuery query) {
        return ReportSheet.printable(query.run(Agenda.of(copy)), fileName, colours(copy));
    }

    private static List<Colour> colours(Plan plan) {
        return Teams.read(plan).getCategories().stream()
                .flatMap(each -> Stream.ofNullable(each.getColour()))
                .toList();
    }
}
