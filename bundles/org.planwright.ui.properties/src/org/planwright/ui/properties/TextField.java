package org.planwright.ui.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.ui.canvas.Draft;
import org.planwright.ui.properties.text.Messages;

/** A field that takes its text on Enter or on leaving. A change to the plan never overwrites what is being typed. */
final class TextField<T> implements Draft {
    /** Stands for a line break in a field of one line, which would otherwise lose it. */
    private static final String BREAK = "↵";

    private final Text text;
    private final Problem problem;
    private final Function<T, String> getter;
    private final Consumer<String> setter;
    private final Runnable refresh;
    private final String lineBreak;
    private String shown = "";

    TextField(Text text, Problem problem, Function<T, String> getter, Consumer<String> setter, Runnable refresh) {
        this.text = text;
        this.problem = problem;
        this.getter = getter;
        this.setter = setter;
        this.refresh = refresh;
        lineBreak = (text.getStyle() & SWT.MULTI) == 0 ? BREAK : Text.DELIMITER;
        Draft.attach(text, this);
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                revert();
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
    }

    void show(List<T> elements) {
        if (!isEdited()) {
            Optional<String> value = Form.common(elements, getter);
            String wanted = value.orElse("").replace("\n", lineBreak);
            text.setMessage(value.isPresent() ? "" : Messages.get("field.several"));
            if (!wanted.equals(shown)) {
                text.setText(wanted);
            }
            shown = text.getText();
        }
    }

    private boolean isEdited() {
        return !text.getText().equals(shown);
    }

    @Override
    public boolean commit() {
        problem.clear();
        if (isEdited()) {
            try {
                setter.accept(text.getText().replace(lineBreak, "\n"));
            } catch (Refusal refusal) {
                problem.show(refusal.getMessage());
                return false;
            }
            shown = text.getText();
            refresh.run();
        }
        return true;
    }

    @Override
    public boolean revert() {
        boolean edited = isEdited();
        problem.clear();
        text.setText(shown);
        refresh.run();
        return edited;
    }
}
