package org.planwright.team.ui.pages;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Named;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.Lengths;
import org.planwright.team.model.Category;
import org.planwright.team.model.LeaveWeight;
import org.planwright.team.model.Reason;
import org.planwright.team.model.Team;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.editor.DocumentPage;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.FormColumns;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.PlanSubject;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.form.Subject;
import org.planwright.ui.properties.form.TextField;
import org.planwright.ui.text.Swatch;

/** What the whole team shares: categories, reasons, the leave year and the notice. */
public final class TeamSettingsPage implements DocumentPage {
    public static final String ID = "org.planwright.team.ui.settings";

    private final List<Form<?>> forms = new ArrayList<>();

    @Override
    public Control create(Composite parent, DocumentSite site) {
        Composite columns = FormColumns.area(parent);
        categories(FormColumns.column(columns, true), site);
        reasons(FormColumns.column(columns, true), site);
        general(form(FormColumns.column(columns, true), PlanSubject.of(site.plan())), site.dates());
        Control page = columns.getParent().getParent();
        PlanSubject.follow(site.plan(), page, () -> forms.forEach(Form::refresh));
        page.addListener(SWT.Hide, event -> forms.forEach(Form::leave));
        forms.forEach(Form::refresh);
        return page;
    }

    private <T> Form<T> form(Composite column, Subject<T> subject) {
        Form<T> form = FormColumns.form(column, subject);
        forms.add(form);
        return form;
    }

    /** A list, and under it a form for its selected line, which starts with the name. */
    private <T extends Named> Form<T> list(
            Composite column,
            DocumentSite site,
            String title,
            Function<Team, EList<T>> all,
            Function<T, @Nullable Colour> colour,
            Function<Colour, T> maker) {
        Plan plan = site.document().plan();
        Supplier<EList<T>> present = () -> all.apply(Teams.read(plan));
        Form<Plan> above = form(column, PlanSubject.of(site.plan()));
        above.heading(title);
        ListField list = new ListField(
                above,
                title,
                190,
                () -> present.get().stream()
                        .map(each -> new ListField.Line(
                                each.getId(), List.of(each.getName()), Optional.ofNullable(colour.apply(each))))
                        .toList());
        list.column(title);
        Form<T> below = form(
                column,
                new PlanSubject<>(
                        site.plan(),
                        () -> present.get().stream()
                                .filter(each -> list.selected().equals(Optional.of(each.getId())))
                                .toList()));
        TextField name =
                below.text(new Property<>(Messages.get("field.name"), Named::getName, Named::setName), Notation.TEXT);
        list.adder(Messages.get("settings.add"), () -> {
            T added = maker.apply(Swatch.values()[(present.get().size() + 1) % Swatch.values().length].colour());
            site.document()
                    .editExactly(
                            Messages.get("change.add", Names.of(added)),
                            () -> all.apply(Teams.ensure(plan)).add(added));
            list.select(added.getId());
            name.startTyping();
        });
        list.arranges(site.document(), present);
        list.onSelection(below::refresh);
        return below;
    }

    /** The chart shows what a schedule itself has, so those that use a category or a reason follow it. */
    private static void inUses(DocumentSite site, Element used, Consumer<Schedule> change) {
        List.copyOf(site.document().index().referrers(used)).stream()
                .map(EObject::eContainer)
                .filter(Schedule.class::isInstance)
                .map(Schedule.class::cast)
                .forEach(change);
    }

    private static <T extends Element> Property<T, Optional<Colour>> colour(
            DocumentSite site, Function<T, @Nullable Colour> getter, BiConsumer<T, @Nullable Colour> setter) {
        return Property.optional(Messages.get("field.colour"), getter, (each, colour) -> {
            setter.accept(each, colour);
            inUses(site, each, schedule -> schedule.setFill(colour));
        });
    }

    private void categories(Composite column, DocumentSite site) {
        Form<Category> form = list(
                column,
                site,
                Messages.get("settings.categories"),
                Team::getCategories,
                Category::getColour,
                colour -> Teams.category(Messages.get("field.category"), colour));
        form.colour(colour(site, Category::getColour, Category::setColour));
        form.text(
                new Property<>(Messages.get("settings.usualText"), Category::getText, Category::setText),
                Notation.TEXT);
        form.text(
                new Property<>(Messages.get("settings.usualLength"), Category::getMinutes, Category::setMinutes),
                new Notation<Integer>(
                        minutes -> minutes <= 0 ? "" : Lengths.show(minutes),
                        text -> text.isBlank() ? 0 : Lengths.parse(text)));
    }

    private void reasons(Composite column, DocumentSite site) {
        Form<Reason> form = list(
                column,
                site,
                Messages.get("settings.reasons"),
                Team::getReasons,
                Reason::getColour,
                colour -> Teams.reason("X", Messages.get("field.reason"), colour));
        form.text(
                new Property<>(Messages.get("field.code"), Reason::getCode, (reason, code) -> {
                    reason.setCode(code.strip());
                    inUses(site, reason, schedule -> schedule.setText(code.strip()));
                }),
                Notation.TEXT);
        form.colour(colour(site, Reason::getColour, Reason::setColour));
        form.colour(Property.optional(Messages.get("settings.ink"), Reason::getInk, Reason::setInk));
        form.choice(
                new Property<>(Messages.get("settings.weight"), Reason::getWeight, Reason::setWeight),
                LeaveWeight.VALUES,
                weight -> Messages.get("settings.weights").split("\\|")[weight.getValue()]);
        form.tick(new Property<>(Messages.get("settings.blocking"), Reason::isBlocking, Reason::setBlocking));
    }

    private static void general(Form<Plan> form, DateText dates) {
        Notation<Optional<MonthDay>> day = new Notation<MonthDay>(
                        each -> dates.dayAndMonth(each.atYear(2000)), text -> monthDay(text, dates))
                .orEmpty();
        form.heading(Messages.get("settings.leave"));
        form.text(
                        Property.optional(
                                Messages.get("settings.yearStart"),
                                plan -> Teams.read(plan).getLeaveYearStart(),
                                (plan, start) -> Teams.ensure(plan).setLeaveYearStart(start)),
                        day)
                .hint(dates.dayAndMonth(LocalDate.EPOCH));
        form.text(
                        Property.optional(
                                Messages.get("settings.expiry"),
                                plan -> Teams.read(plan).getCarryExpiry(),
                                (plan, last) -> Teams.ensure(plan).setCarryExpiry(last)),
                        day)
                .hint(Messages.get("settings.never"));
        form.note(Messages.get("settings.leaveNote"));
        form.heading(Messages.get("settings.notice"));
        form.lines(
                new Property<>(
                        Messages.get("settings.noticeNote"),
                        plan -> Teams.read(plan).getNotice(),
                        (plan, text) -> Teams.ensure(plan).setNotice(text)),
                5);
    }

    /** Any date will do, and so will one without its year. */
    private static MonthDay monthDay(String text, DateText dates) {
        String typed = text.strip();
        for (String whole : List.of(
                typed,
                typed + " 2000",
                typed + "/2000",
                typed.replaceFirst("\\.?$", ".2000"),
                "2000/" + typed,
                "2000-" + typed,
                "2000年" + typed)) {
            try {
                return MonthDay.from(dates.parse(whole).date());
            } catch (Refusal notThisForm) {
                continue;
            }
        }
        throw new Refusal(
                Messages.get("settings.noDay", Names.quoted(text), dates.dayAndMonth(LocalDate.EPOCH.withMonth(4))));
    }
}
