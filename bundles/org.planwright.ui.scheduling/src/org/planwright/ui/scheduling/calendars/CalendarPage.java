package org.planwright.ui.scheduling.calendars;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.planwright.chart.view.Viewport;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorPage;
import org.planwright.ui.properties.form.FormColumns;
import org.planwright.ui.properties.form.PlanSubject;

/** The calendars of a plan: which there are, the week and the rules of the selected one, and a year of it. */
public final class CalendarPage implements EditorPage {
    public static final String ID = "org.planwright.ui.calendars";

    @Override
    public Control create(Composite parent, ChartSite site) {
        Composite columns = FormColumns.area(parent);
        CalendarForm calendars = new CalendarForm(FormColumns.column(columns, false), site);
        RulesForm rules = new RulesForm(FormColumns.column(columns, false), site, calendars::current);
        Viewport view = site.chart().viewport();
        YearPreview year = new YearPreview(
                columns,
                view.timeAt(view.canvas().centre().x()).getYear(),
                site.chart().dates(),
                rules::toggle);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(year);
        Runnable refresh = () -> {
            calendars.refresh();
            rules.refresh();
            year.show(calendars.workingTime());
        };
        calendars.onTurn(refresh);
        rules.onRule(year::mark);
        Control page = columns.getParent().getParent();
        PlanSubject.follow(site.plan(), page, () -> {
            if (site.pages().isInFront(ID)) {
                refresh.run();
            }
        });
        page.addListener(SWT.Show, event -> refresh.run());
        page.addListener(SWT.Hide, event -> {
            calendars.leave();
            rules.leave();
        });
        refresh.run();
        return page;
    }
}
