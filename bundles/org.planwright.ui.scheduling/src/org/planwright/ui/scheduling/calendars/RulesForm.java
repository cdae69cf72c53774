package org.planwright.ui.scheduling.calendars;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.model.HolidayRule;
import org.planwright.model.Plan;
import org.planwright.model.Worked;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.properties.form.Actions;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.FormColumns;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.form.PlanSubject;
import org.planwright.ui.properties.form.Subject;
import org.planwright.ui.properties.form.TextField;
import org.planwright.ui.scheduling.text.Messages;

/** The holiday rules of a calendar, and the fields of the selected one. */
final class RulesForm {
    private final DocumentSite site;
    private final PlanDocument document;
    private final Supplier<Worked> calendar;
    private final Form<Worked> whole;
    private final Form<HolidayRule> fields;
    private final Form<Worked> file;
    private final ListField list;
    private final TextField name;
    private Optional<String> shownId = Optional.empty();

    RulesForm(Composite column, DocumentSite site, Supplier<Worked> calendar) {
        this.site = site;
        this.calendar = calendar;
        document = site.document();
        Subject<Worked> subject = new PlanSubject<>(site.plan(), () -> List.of(calendar.get()));
        RuleFields words = new RuleFields(site.dates(), site.locale());
        whole = FormColumns.form(column, subject);
        whole.heading(Messages.get("rules.title"));
        list = new ListField(
                whole,
                Messages.get("rules.title"),
                150,
                () -> calendar.get().getHolidays().stream()
                        .map(rule -> ListField.Line.of(rule.getId(), rule.getName(), words.days(rule)))
                        .toList());
        list.column(Messages.get("field.name"));
        list.column(Messages.get("rules.days"));
        list.onSelection(this::showSelected);
        list.adder(Messages.get("list.add"), () -> add(NewElements.holiday(Messages.get("rules.new"), site.today())));
        list.arranges(document, () -> calendar.get().getHolidays());
        HolidayExchange exchange = new HolidayExchange(site);
        Actions lists = new Actions(whole);
        lists.add(Messages.get("rules.import"), subject::isEditable, () -> exchange.importInto(calendar.get()));
        lists.add(
                Messages.get("rules.export"),
                () -> !calendar.get().getHolidays().isEmpty(),
                () -> exchange.export(calendar.get()));
        whole.note(Messages.get("rules.order"));
        fields = FormColumns.form(
                column,
                new PlanSubject<>(
                        site.plan(),
                        () -> shownId.flatMap(id -> document.index().find(id, HolidayRule.class)).stream()
                                .toList()));
        name = words.addTo(fields);
        file = FormColumns.form(column, subject);
        file.only(
                Plan.class::isInstance, own -> site.companion(HolidayFile.class).addFields(own));
    }

    private void add(HolidayRule rule) {
        list.select(ListEdits.add(document, calendar.get().getHolidays(), rule).getId());
        name.startTyping();
    }

    /** Makes a working day a day off, or the other way round. */
    void toggle(LocalDate day) {
        site.attempt(() -> CalendarEdits.toggle(document, calendar.get(), day).ifPresent(rule -> {
            list.select(rule.getId());
            name.startTyping();
        }));
    }

    void onRule(Consumer<Optional<DayRule>> listener) {
        fields.onRefresh(rules -> listener.accept(rules.stream().findFirst().map(DayRule::of)));
    }

    /** What was typed belongs to the rule that was shown while it was typed. */
    private void showSelected() {
        if (!shownId.equals(list.selected())) {
            fields.leave();
            shownId = list.selected();
        }
        fields.refresh();
    }

    void refresh() {
        whole.refresh();
        showSelected();
        file.refresh();
    }

    void leave() {
        fields.leave();
    }
}
