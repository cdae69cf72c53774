package org.planwright.ui.scheduling.calendars;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.planwright.chart.view.Viewport;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorPage;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.PlanSubject;
import org.planwright.ui.properties.form.Scrolling;
import org.planwright.ui.properties.form.Subject;

/** The calendars of a plan: which there are, the week and the rules of the selected one, and a year of it. */
public final class CalendarPage implements EditorPage {
    public static final String ID = "org.planwright.ui.calendars";

    private static final int FORM_WIDTH = 300;

    @Override
    public Control create(Composite parent, ChartSite site) {
        parent.setBackground(Colours.toSwt(Colours.theme(parent.getDisplay()).paper()));
        Composite columns = Scrolling.area(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, 8, 8, 4)
                .spacing(4, 0)
                .applyTo(columns);
        CalendarForm calendars = new CalendarForm(column(columns), site);
        RulesForm rules = new RulesForm(column(columns), site, calendars::current);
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

    private static Composite column(Composite columns) {
        Composite column = new Composite(columns, SWT.NONE);
        column.setBackground(columns.getBackground());
        GridDataFactory.fillDefaults().hint(FORM_WIDTH, SWT.DEFAULT).applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    /** Adds a form to a column. */
    static <T> Form<T> form(Composite column, Subject<T> subject) {
        Form<T> form = new Form<>(column, subject);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FORM_WIDTH, SWT.DEFAULT)
                .applyTo(form.control());
        return form;
    }
}
