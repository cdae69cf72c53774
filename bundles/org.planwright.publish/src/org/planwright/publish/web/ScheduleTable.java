package org.planwright.publish.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.paint.Theme;
import org.planwright.core.document.Trees;
import org.planwright.core.query.PercentDone;
import org.planwright.core.query.Rows;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.model.RelatedDocument;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.publish.picture.Markup;
import org.planwright.publish.text.Messages;

/** The schedules that a chart shows, as an HTML table. */
record ScheduleTable(Chart chart) {
    private static final Pattern LIVE =
            Pattern.compile("(?i)\\b(?:https?://|mailto:|file:/)[^\\s<>\"]*[^\\s<>\".,;:!?)'。、]");

    /** The class is there for the user's style sheet. */
    private record Field(String title, String styleClass, Function<Schedule, String> html) {}

    void write(Appendable out, IProgressMonitor monitor) throws IOException {
        List<Schedule> schedules = IntStream.range(0, chart.lanes().count())
                .mapToObj(chart.lanes()::get)
                .map(Lane::row)
                .filter(chart.lanes()::showsSchedules)
                .flatMap(row -> row.getSchedules().stream()
                        .sorted(Comparator.comparing(each -> each.getTiming().start())))
                .toList();
        List<Field> fields = fields().stream()
                .filter(field -> schedules.stream()
                        .anyMatch(each -> !field.html().apply(each).isEmpty()))
                .toList();
        SubMonitor progress = SubMonitor.convert(monitor, schedules.size());
        out.append("<table>\n<thead><tr>");
        for (Field field : fields) {
            out.append(
                    "<th scope=\"col\" class=\"" + field.styleClass() + "\">" + Markup.escape(field.title()) + "</th>");
        }
        out.append("</tr></thead>\n<tbody>\n");
        for (Schedule schedule : schedules) {
            progress.split(1);
            out.append(fields.stream()
                    .map(field -> "<td class=\"" + field.styleClass() + "\">"
                            + field.html().apply(schedule) + "</td>")
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        out.append("</tbody>\n</table>\n");
    }

    private List<Field> fields() {
        DateText dates = chart.dates();
        List<Field> fields = new ArrayList<>(List.of(new Field(
                Messages.get("page.row"),
                "row",
                each -> Markup.escape(
                        Trees.path(row(each)).stream().map(Row::getText).collect(Collectors.joining(" › "))))));
        Cells cells = chart.cells();
        chart.document().plan().getColumns().stream()
                .filter(column -> ColumnKinds.isTyped(column.getKind())
                        && !chart.showing().hiddenColumns().contains(column.getId()))
                .forEach(column -> fields.add(
                        new Field(column.getTitle(), "cell", each -> linked(cells.text(row(each), column)))));
        fields.addAll(List.of(
                new Field(Messages.get("page.colour"), "colour", ScheduleTable::swatch),
                new Field(Messages.get("page.start"), "date", each -> dates.start(each.getTiming())),
                new Field(
                        Messages.get("page.end"),
                        "date",
                        each -> each.getTiming().isPoint() ? "" : dates.end(each.getTiming())),
                new Field(Messages.get("page.text"), "text", each -> linked(Rows.nameOf(each))),
                new Field(
                        Messages.get("page.progress"),
                        "progress",
                        each -> Optional.ofNullable(PercentDone.of(each))
                                .map(percent -> Messages.get("page.percent", percent))
                                .orElse("")),
                new Field(
                        Messages.get("page.actualStart"),
                        "date",
                        each -> Optional.ofNullable(each.getActualStart())
                                .map(dates::start)
                                .orElse("")),
                new Field(
                        Messages.get("page.actualEnd"),
                        "date",
                        each -> Optional.ofNullable(each.getActualEnd())
                                .map(dates::end)
                                .orElse("")),
                new Field(
                        Messages.get("page.notes"),
                        "notes",
                        each -> linked(Stream.concat(
                                        Stream.of(each.getNotes()),
                                        each.getDocuments().stream().map(RelatedDocument::getLocation))
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining("\n"))))));
        return fields;
    }

    private static Row row(Schedule schedule) {
        return (Row) schedule.eContainer();
    }

    private static String swatch(Schedule schedule) {
        Colour fill = Optional.ofNullable(schedule.getFill()).orElse(Theme.DEFAULT_FILL);
        return "<span class=\"swatch\" title=\"" + fill + "\" style=\"background:" + fill + "\"></span>";
    }

    /** Escaped, with addresses of the web, of mail and of files as links. */
    static String linked(String text) {
        StringBuilder html = new StringBuilder();
        int done = 0;
        for (MatchResult address : LIVE.matcher(text).results().toList()) {
            String escaped = Markup.escape(address.group());
            html.append(Markup.escape(text.substring(done, address.start())))
                    .append("<a rel=\"noreferrer\" href=\"" + escaped + "\">" + escaped + "</a>");
            done = address.end();
        }
        return html.append(Markup.escape(text.substring(done))).toString();
    }
}
