package org.planwright.ui.scheduling.calendars;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.planwright.chart.view.Viewport;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.DocumentPage;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.properties.form.FormColumns;
import org.planwright.ui.properties.form.PlanSubject;

/** The calendars of a plan: which there are, the week and the rules of the selected one, and a year of it. */
public final class CalendarPage implements DocumentPage {
    public static final String ID = "org.planwright.ui.calendars";

    @Override
    public Control create(Composite parent, DocumentSite site) {
        Composite columns = FormColumns.area(parent);
        CalendarForm calendars = new CalendarForm(FormColumns.column(columns, false), site);
        RulesForm rules = new RulesForm(FormColumns.column(columns, false), site, calendars::current);
        YearPreview year = new YearPreview(columns, firstYear(site), site.dates(), rules::toggle);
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

    /** That which the user is looking at. */
    private static int firstYear(DocumentSite site) {
        if (site instanceof ChartSite shown) {
            Viewport view = shown.chart().viewport();
            return view.timeAt(view.canvas().centre().x()).getYear();
        }
        return site.today().getYear();
    }
}
