package org.planwright.ui.scheduling.calendars;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.planwright.core.calendar.CalendarRules;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.DateText;
import org.planwright.model.Plan;
import org.planwright.model.WorkCalendar;
import org.planwright.model.Worked;
import org.planwright.model.values.Hours;
import org.planwright.model.values.WorkWeek;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.FormColumns;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.PlanSubject;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.form.RegionFields;
import org.planwright.ui.properties.form.TextField;
import org.planwright.ui.scheduling.text.Messages;

/** The list of calendars, the plan's own first, and the region and the week of the selected one. */
final class CalendarForm {
    private final DocumentSite site;
    private final PlanDocument document;
    private final Form<Plan> whole;
    private final Form<Worked> fields;
    private final ListField list;
    private String shownId;

    CalendarForm(Composite column, DocumentSite site) {
        this.site = site;
        document = site.document();
        Plan plan = document.plan();
        shownId = plan.getId();
        whole = FormColumns.form(column, PlanSubject.of(site.plan()));
        whole.heading(Messages.get("calendars.title"));
        list = new ListField(
                whole,
                Messages.get("calendars.title"),
                78,
                () -> Stream.concat(
                                Stream.of(ListField.Line.of(plan.getId(), Messages.get("calendars.plan"))),
                                plan.getCalendars().stream()
                                        .map(each -> ListField.Line.of(each.getId(), each.getName())))
                        .toList());
        list.column("");
        fields = FormColumns.form(column, new PlanSubject<>(site.plan(), () -> List.of(current())));
        List<TextField> name = new ArrayList<>();
        fields.only(WorkCalendar.class::isInstance, others -> {
            name.add(others.text(
                    new Property<>(
                            Messages.get("field.name"),
                            each -> ((WorkCalendar) each).getName(),
                            (each, text) -> ((WorkCalendar) each).setName(text)),
                    Notation.TEXT));
            others.tick(new Property<>(
                    Messages.get("calendars.planHolidays"),
                    each -> ((WorkCalendar) each).isPlanHolidays(),
                    (each, on) -> ((WorkCalendar) each).setPlanHolidays(on)));
            others.note(Messages.get("calendars.use"));
        });
        list.adder(Messages.get("list.add"), () -> {
            list.select(
                    ListEdits.add(document, plan.getCalendars(), NewElements.calendar(Messages.get("calendars.new")))
                            .getId());
            name.forEach(TextField::startTyping);
        });
        list.remover(this::remove);
        RegionFields.add(
                fields,
                Worked::getRegion,
                id -> fields.update(Messages.get("calendars.region"), each -> each.setRegion(id)));
        addWeek();
    }

    private void remove(String id) {
        ElementEdits.delete(
                document,
                List.of(document.index()
                        .find(id, WorkCalendar.class)
                        .orElseThrow(() -> new Refusal(Messages.get("calendars.planStays")))));
    }

    private void addWeek() {
        fields.heading(Messages.get("calendars.week"));
        Locale locale = site.locale();
        for (DayOfWeek day : DateText.weekdays(locale)) {

            fields.text(
                            new Property<>(
                                    day.getDisplayName(TextStyle.FULL_STANDALONE, locale),
                                    each -> CalendarRules.week(each).on(day),
                                    (Worked each, Hours hours) -> {
                                        WorkWeek week = CalendarRules.week(each).with(day, hours);
                                        each.setWeek(week.equals(WorkWeek.STANDARD) ? null : week);
                                    }),
                            new Notation<>(Hours::toString, CalendarEdits::hours))
                    .hint(Messages.get("calendars.dayOff"));
        }
    }

    /** That of the plan, if the selected one is gone. */
    Worked current() {
        return document.index().find(shownId, Worked.class).orElse(document.plan());
    }

    WorkingTime workingTime() {
        return document.calendars().of(current() instanceof WorkCalendar other ? other : null);
    }

    /** What was typed belongs to the calendar that was shown while it was typed. */
    void onTurn(Runnable listener) {
        list.onSelection(() -> list.selected().filter(id -> !id.equals(shownId)).ifPresent(id -> {
            fields.leave();
            shownId = id;
            listener.run();
        }));
    }

    void refresh() {
        whole.refresh();
        if (list.selected().isEmpty()) {
            list.select(current().getId());
        }
        fields.refresh();
    }

    void leave() {
        fields.leave();
    }
}
