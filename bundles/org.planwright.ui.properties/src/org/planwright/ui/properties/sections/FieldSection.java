package org.planwright.ui.properties.sections;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.text.DateText;
import org.planwright.model.Element;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.PlanSubject;

/** A form for the selected elements of one type. It follows the plan while it is in view. */
public abstract class FieldSection<T extends Element> extends AbstractPropertySection {
    private final Class<T> type;
    private @Nullable PlanPropertyPage page;
    private @Nullable Form<T> form;
    private Selected selected = Selected.of(StructuredSelection.EMPTY);
    /** Kept until the plan changes, which may replace the objects. */
    private @Nullable List<T> elements;

    protected FieldSection(Class<T> type) {
        this.type = type;
    }

    protected abstract void addFields(Form<T> fields);

    @Override
    public final void createControls(Composite parent, TabbedPropertySheetPage owner) {
        super.createControls(parent, owner);
        page = (PlanPropertyPage) owner;
        Color paper = Colours.toSwt(Colours.theme(parent.getDisplay()).paper());
        for (Composite each = parent; !(each instanceof ScrolledComposite); each = each.getParent()) {
            each.setBackground(paper);
        }
        OpenPlan plan = site().plan();
        PlanDocument document = site().document();
        Form<T> fields = new Form<>(parent, new PlanSubject<>(plan, () -> elements(document)));
        addFields(fields);
        form = fields;
        PlanListener forgetter = delta -> elements = null;
        document.addListener(forgetter);
        parent.addDisposeListener(event -> document.removeListener(forgetter));
        PlanSubject.follow(plan, parent, () -> {
            if (Stream.ofNullable(owner.getCurrentTab())
                    .flatMap(tab -> Stream.of(tab.getSections()))
                    .anyMatch(this::equals)) {
                refresh();
            }
        });
    }

    private List<T> elements(PlanDocument document) {
        List<T> known = elements;
        if (known == null) {
            known = selected.elements(document.index(), type);
            elements = known;
        }
        return known;
    }

    /** What was typed belongs to the elements that were shown while it was typed. */
    @Override
    public final void setInput(IWorkbenchPart part, ISelection selection) {
        Selected next = (Selected) ((IStructuredSelection) selection).getFirstElement();
        if (!next.equals(selected)) {
            Optional.ofNullable(form).ifPresent(Form::leave);
            selected = next;
            elements = null;
        }
        super.setInput(part, selection);
    }

    @Override
    public final void aboutToBeHidden() {

        Optional.ofNullable(form).ifPresent(Form::leave);
    }

    @Override
    public final void refresh() {
        if (Objects.requireNonNull(page).editor().site().isPresent()) {
            Optional.ofNullable(form).ifPresent(Form::refresh);
        }
    }

    final boolean setFocus() {
        return Optional.ofNullable(form)
                .map(fields -> fields.control().setFocus())
                .orElse(false);
    }

    /** There is a selection, and so a section, only once the plan has loaded. */
    protected final DocumentSite site() {
        return Objects.requireNonNull(page).editor().site().orElseThrow();
    }

    protected final DateText dates() {
        return site().dates();
    }
}
