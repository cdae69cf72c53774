package org.planwright.ui.properties.information;

import java.nio.file.Path;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.util.EList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.ColumnLayout;
import org.eclipse.ui.forms.widgets.ColumnLayoutData;
import org.eclipse.ui.handlers.IHandlerService;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.DateText;
import org.planwright.model.Named;
import org.planwright.model.NamedValue;
import org.planwright.model.Plan;
import org.planwright.model.RowLayoutKind;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.editor.DocumentPage;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.ListField;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.PlanSubject;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.form.Scrolling;
import org.planwright.ui.properties.styles.ColourRules;
import org.planwright.ui.properties.styles.Favourites;
import org.planwright.ui.properties.styles.StyleDialog;
import org.planwright.ui.properties.styles.StyleKind;
import org.planwright.ui.properties.text.Messages;

/** Plan information: groups of fields, in as many columns as fit. */
public final class InformationPage implements DocumentPage {
    public static final String ID = "org.planwright.ui.information";

    private static final int GROUP_WIDTH = 310;

    @Override
    public Control create(Composite parent, DocumentSite site) {
        parent.setBackground(Colours.toSwt(Colours.theme(parent.getDisplay()).paper()));
        Composite columns = Scrolling.area(parent);
        ColumnLayout layout = new ColumnLayout();
        layout.maxNumColumns = 3;
        layout.horizontalSpacing = 14;
        layout.verticalSpacing = 8;
        layout.topMargin = 10;
        columns.setLayout(layout);
        List<BiConsumer<Form<Plan>, DocumentSite>> groups = List.of(
                InformationPage::addIdentity,
                InformationPage::addPeriod,
                InformationPage::addFacts,
                InformationPage::addRows,
                InformationPage::addNewRows,
                InformationPage::addLines,
                InformationPage::addPrinting,
                InformationPage::addColourRules,
                InformationPage::addFavourites);
        List<Form<Plan>> forms = new ArrayList<>();
        for (BiConsumer<Form<Plan>, DocumentSite> group : groups) {
            Form<Plan> form = new Form<>(columns, PlanSubject.of(site.plan()));
            form.control().setLayoutData(new ColumnLayoutData(GROUP_WIDTH));
            group.accept(form, site);
            forms.add(form);
        }
        Control page = columns.getParent().getParent();
        forms.forEach(Form::refresh);
        PlanSubject.follow(site.plan(), page, () -> {
            if (site.pages().isInFront(ID)) {
                forms.forEach(Form::refresh);
            }
        });
        page.addListener(SWT.Show, event -> forms.forEach(Form::refresh));
        page.addListener(SWT.Hide, event -> forms.forEach(Form::leave));
        return page;
    }

    private static void addIdentity(Form<Plan> fields, DocumentSite site) {
        OpenPlan open = site.plan();
        fields.heading(Messages.get("information.plan"));
        PlanFields.addTitle(fields);
        fields.fact(
                Messages.get("field.file"),
                plan -> open.file().map(Path::toString).orElse(Messages.get("information.unsaved")));
        fields.fact(
                Messages.get("field.mode"),
                plan -> open.isShared() ? Messages.get("mode.shared") : Messages.get("mode.single"));
        Button mode = fields.button(
                "",
                () -> SafeRunner.run(() -> site.editor()
                        .getSite()
                        .getService(IHandlerService.class)
                        .executeCommand("org.planwright.ui.share", null)));
        fields.onRefresh(
                plans -> mode.setText(open.isShared() ? Messages.get("mode.toSingle") : Messages.get("mode.toShared")));
        PlanFields.addAutomatic(fields);
        PlanFields.addNotes(fields);
    }

    private static void addPeriod(Form<Plan> fields, DocumentSite site) {
        DateText dates = site.dates();
        fields.heading(Messages.get("information.period"));
        PlanFields.addProjectDates(fields, site.document(), dates);
        fields.day(
                        Property.optional(
                                Messages.get("field.displayStart"), Plan::getDisplayStart, Plan::setDisplayStart),
                        dates)
                .hint(Messages.get("hint.noLimit"));
        fields.day(Property.optional(Messages.get("field.displayEnd"), Plan::getDisplayEnd, Plan::setDisplayEnd), dates)
                .hint(Messages.get("hint.noLimit"));
        fields.choice(
                new Property<>(Messages.get("field.fiscalYear"), Plan::getFiscalYearStart, Plan::setFiscalYearStart),
                IntStream.rangeClosed(1, 12).boxed().toList(),
                month -> Messages.get(
                        "information.fiscalStart", Month.of(month).getDisplayName(TextStyle.FULL, site.locale())));
    }

    private static void addFacts(Form<Plan> fields, DocumentSite site) {
        PlanDocument document = site.document();
        EList<NamedValue> facts = document.plan().getProperties();

        fields.heading(Messages.get("information.facts"));
        ListField list = new ListField(
                fields,
                Messages.get("information.facts"),
                124,
                () -> facts.stream()
                        .map(fact -> ListField.Line.of(fact.getId(), fact.getName(), fact.getValue()))
                        .toList());
        List.of(
                        new Property<>(Messages.get("field.name"), NamedValue::getName, NamedValue::setName),
                        new Property<>(Messages.get("field.value"), NamedValue::getValue, NamedValue::setValue))
                .forEach(property -> list.column(
                        property.name(),
                        (id, text) -> ElementEdits.update(
                                document,
                                List.of(document.index()
                                        .find(id, NamedValue.class)
                                        .orElseThrow(() -> new Refusal(Messages.get("information.gone")))),
                                property.name(),
                                fact -> property.setter().accept(fact, text))));
        list.adder(
                Messages.get("list.add"),
                () -> list.edit(ListEdits.add(document, facts, NewElements.property(Messages.get("field.name"), ""))
                        .getId()));
        list.arranges(document, facts);
    }

    private static void addRows(Form<Plan> fields, DocumentSite site) {
        fields.heading(Messages.get("information.rows"));
        PlanFields.addRowLayout(fields);
        fields.font(Property.optional(Messages.get("field.defaultFont"), Plan::getFont, Plan::setFont));
        fields.font(Property.optional(Messages.get("field.rulerFont"), Plan::getRulerFont, Plan::setRulerFont));
        fields.colour(
                Property.optional(Messages.get("field.actualColour"), Plan::getActualColour, Plan::setActualColour));
    }

    private static void addNewRows(Form<Plan> fields, DocumentSite site) {
        fields.heading(Messages.get("information.newRows"));
        fields.text(
                new Property<>(Messages.get("field.height"), Plan::getNewRowHeight, Plan::setNewRowHeight),
                Notation.PIXELS);
        fields.only(
                plan -> plan.getRowLayout() == RowLayoutKind.NESTED,
                nested -> nested.text(
                        new Property<>(Messages.get("field.width"), Plan::getNewRowWidth, Plan::setNewRowWidth),
                        Notation.PIXELS));
        fields.font(Property.optional(Messages.get("field.font"), Plan::getNewRowFont, Plan::setNewRowFont));
        fields.colour(Property.optional(
                Messages.get("field.background"), Plan::getNewRowBackground, Plan::setNewRowBackground));
        fields.line(
                Property.optional(Messages.get("field.bottomBorder"), Plan::getNewRowBorder, Plan::setNewRowBorder));
        fields.line(Property.optional(
                Messages.get("field.childBorder"), Plan::getNewRowChildBorder, Plan::setNewRowChildBorder));
    }

    private static void addLines(Form<Plan> fields, DocumentSite site) {
        fields.heading(Messages.get("information.lines"));
        fields.line(Property.optional(Messages.get("field.upperGrid"), Plan::getUpperGrid, Plan::setUpperGrid));
        fields.line(Property.optional(Messages.get("field.lowerGrid"), Plan::getLowerGrid, Plan::setLowerGrid));
        fields.line(Property.optional(Messages.get("field.rowLine"), Plan::getRowLine, Plan::setRowLine));
        fields.line(Property.optional(Messages.get("field.frame"), Plan::getFrame, Plan::setFrame));
    }

    private static void addPrinting(Form<Plan> fields, DocumentSite site) {
        fields.heading(Messages.get("information.printing"));
        fields.text(
                new Property<>(Messages.get("field.printHeader"), Plan::getPrintHeader, Plan::setPrintHeader),
                Notation.TEXT);
        fields.text(
                new Property<>(Messages.get("field.printFooter"), Plan::getPrintFooter, Plan::setPrintFooter),
                Notation.TEXT);
        fields.text(
                        new Property<>(Messages.get("field.printStamps"), Plan::getPrintStamps, Plan::setPrintStamps),
                        Notation.TEXT)
                .hint(Messages.get("hint.stamps"));
    }

    private static void addColourRules(Form<Plan> fields, DocumentSite site) {
        addStyles(fields, site, Messages.get("information.colourRules"), new ColourRules(site));
    }

    private static void addFavourites(Form<Plan> fields, DocumentSite site) {
        addStyles(fields, site, Messages.get("information.favourites"), new Favourites(site));
    }

    /** Lists all that is on offer. A file's entries may have the ids of the plan's own, so the keys are positions. */
    private static <E extends Named> void addStyles(
            Form<Plan> fields, DocumentSite site, String heading, StyleKind<E> kind) {
        fields.heading(heading);
        ListField list = new ListField(fields, heading, 124, () -> {
            List<E> all = kind.offered();
            return IntStream.range(0, all.size())
                    .mapToObj(i -> kind.line(Integer.toString(i), all.get(i)))
                    .toList();
        });
        list.column("");
        list.link(
                Messages.get("information.editStyles", heading.toLowerCase(Locale.getDefault())),
                () -> new StyleDialog<>(site, kind).open());
        Consumer<String> file = fields.remark();
        fields.onRefresh(plans -> file.accept(plans.stream()
                .map(kind.file().getter())
                .filter(name -> !name.isEmpty())
                .map(name -> Messages.get("information.borrowed", TextFit.oneLine(name)))
                .findFirst()
                .orElse("")));
    }
}
