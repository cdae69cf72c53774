package org.planwright.ui.properties;

import java.util.Optional;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.planwright.core.text.DateText;
import org.planwright.model.Element;

/** A section of labelled fields. Each edits all selected elements in one step. */
abstract class FieldSection<T extends Element> extends PlanSection<T> {
    private @Nullable Form<T> form;

    FieldSection(Class<T> type) {
        super(type);
    }

    abstract void addFields(Form<T> fields);

    @Override
    final void create(Composite parent) {
        Form<T> fields = new Form<>(parent, this);
        addFields(fields);
        form = fields;
    }

    /** What was typed belongs to the elements that were shown while it was typed. */
    @Override
    public void setInput(IWorkbenchPart part, ISelection selection) {
        if (!selection.equals(getSelection())) {
            aboutToBeHidden();
        }
        super.setInput(part, selection);
    }

    @Override
    public void aboutToBeHidden() {
        Optional.ofNullable(form).ifPresent(Form::leave);
    }

    @Override
    public void refresh() {
        Optional.ofNullable(form).ifPresent(Form::refresh);
    }

    boolean setFocus() {
        return Optional.ofNullable(form).map(Form::setFocus).orElse(false);
    }

    final DateText dates() {
        return chart().dates();
    }
}
