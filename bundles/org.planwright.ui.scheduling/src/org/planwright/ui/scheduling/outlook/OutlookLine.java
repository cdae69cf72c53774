package org.planwright.ui.scheduling.outlook;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.planwright.chart.Chart;
import org.planwright.core.query.Projects;
import org.planwright.core.totals.Due;
import org.planwright.core.totals.Outlook;
import org.planwright.model.Plan;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;
import org.planwright.ui.editor.Views;
import org.planwright.ui.scheduling.text.Messages;

/** Says in the status line when the plan ends, and links to its problems and to what is due. */
public final class OutlookLine implements EditorCompanion {
    @Override
    public void install(ChartSite site) {
        Composite area = site.addStatusArea();
        org.eclipse.swt.widgets.Link line = new org.eclipse.swt.widgets.Link(area, SWT.NONE);
        line.setForeground(Colours.toSwt(Colours.theme(area.getDisplay()).quietInk()));
        line.addListener(
                SWT.Selection, event -> Views.show(site.editor().getSite().getPage(), event.text));
        site.chart().onTimetable(() -> {
            String text = text(site.chart());
            if (!text.equals(line.getText())) {
                line.setText(text);
                area.getParent().layout(true, true);
            }
        });
    }

    static Outlook outlook(Chart chart) {
        return Outlook.of(chart.document().plan(), chart.document().index(), chart.timetable(), chart.today());
    }

    private static String text(Chart chart) {
        Outlook outlook = outlook(chart);
        int problems = outlook.problems();
        long due = outlook.tracked().stream().filter(Due::isDue).count();
        return Stream.of(
                        chart.timetable()
                                .last()
                                .map(last -> Messages.get(
                                        "status.ends", chart.dates().shortDay(last.lastDay())))
                                .orElse(""),
                        progress(chart),
                        problems == 0 ? "" : link(Views.PROBLEMS, Messages.get("status.problems", problems)),
                        due == 0 ? "" : link(Views.DEADLINES, Messages.get("status.due", due)))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static String progress(Chart chart) {
        Plan plan = chart.document().plan();
        OptionalInt percent = Projects.isProject(plan)
                ? chart.layout().summaries().progress(chart.document(), plan).percent()
                : OptionalInt.empty();
        return percent.isEmpty() ? "" : Messages.get("status.progress", percent.getAsInt());
    }

    private static String link(String view, String text) {
        return "<a href=\"" + view + "\">" + text + "</a>";
    }
}
