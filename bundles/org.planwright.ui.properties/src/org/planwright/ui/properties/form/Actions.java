package org.planwright.ui.properties.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.planwright.ui.canvas.Colours;

/** A line of links across a form. Refusals are explained under it. */
public final class Actions {
    private final Form<?> form;
    private final Composite line;
    private final Consumer<Runnable> edits;
    private final List<Runnable> enablers = new ArrayList<>();

    public Actions(Form<?> form) {
        this.form = form;
        line = form.grid().across(new Composite(form.control(), SWT.NONE));
        line.setBackground(form.control().getBackground());
        RowLayoutFactory.fillDefaults().spacing(10).applyTo(line);
        edits = form.attempts();
        form.onRefresh(elements -> refresh());
    }

    /** Returns what a click on the link does. */
    public Runnable add(String text, BooleanSupplier enabled, Runnable action) {
        Hyperlink link = new Hyperlink(line, SWT.NONE);
        link.setText(text);
        link.setBackground(line.getBackground());
        link.setForeground(Colours.toSwt(form.grid().theme().accent()));
        enablers.add(() -> link.setEnabled(enabled.getAsBoolean()));
        Runnable guarded = () -> {
            if (enabled.getAsBoolean()) {
                attempt(action);
            }
        };
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> guarded.run()));
        return guarded;
    }

    void attempt(Runnable edit) {
        edits.accept(edit);
    }

    void refresh() {
        enablers.forEach(Runnable::run);
    }
}
