package org.planwright.ui.properties.form;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.ui.canvas.Draft;
import org.planwright.ui.properties.text.Messages;

/** A field that takes its text on Enter or on leaving. A change to the plan never overwrites what is being typed. */
public final class TextField implements Draft {
    /** Stands for a line break in a field of one line, which would otherwise lose it. */
    private static final String BREAK = "↵";

    private final Text text;
    private final Problem problem;
    private final Taker taker;
    private final Runnable refresh;
    private final String lineBreak;
    private String shown = "";
    private String hint = "";
    private boolean several;
    private boolean emptied;
    private boolean taking;

    /** Puts typed text into the plan, or throws a {@link Refusal}. */
    @FunctionalInterface
    public interface Taker {
        /** @param shift whether Shift was held with Enter */
        void take(String text, boolean shift);
    }

    TextField(Text text, Problem problem, Taker taker, Runnable refresh) {
        this.text = text;
        this.problem = problem;
        this.taker = taker;
        this.refresh = refresh;
        lineBreak = (text.getStyle() & SWT.MULTI) == 0 ? BREAK : Text.DELIMITER;
        Draft.attach(text, this);
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.KeyDown, this::keyPressed);
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit &= !revert();
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
    }

    /** What an empty field means. */
    public void hint(String meaning) {
        hint = meaning;
    }

    public void startTyping() {
        text.setFocus();
        text.selectAll();
    }

    /** In a field of several lines, Enter takes the text, and breaks the line only with Shift, Ctrl or Alt. */
    void takeOnEnter() {
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR && text.getEditable()) {
                event.doit = false;
                if ((event.stateMask & SWT.MODIFIER_MASK) == 0) {
                    commit();
                } else {
                    text.insert(lineBreak);
                }
            }
        });
    }

    private void keyPressed(Event event) {
        if (event.character == SWT.CR && lineBreak.equals(BREAK) && (event.stateMask & SWT.SHIFT) != 0) {
            commit(true);
        } else if (event.keyCode == SWT.DEL && several && text.getEditable() && text.getCharCount() == 0) {
            // A field of several values is empty already, so this is the way to say that all of them are to go.
            emptied = true;
            setMessage(hint);
        }
    }

    /** The value is empty where the elements differ. */
    void show(Optional<String> value, boolean editable) {
        text.setEditable(editable);
        if (!isEdited()) {
            several = value.isEmpty();
            setMessage(several ? Messages.get("field.several") : hint);
            String wanted = value.orElse("").replace("\n", lineBreak);
            if (!wanted.equals(shown)) {
                text.setText(wanted);
                if (text.isFocusControl() && lineBreak.equals(BREAK)) {
                    text.selectAll();
                }
            }
            shown = text.getText();
        }
    }

    private void setMessage(String message) {
        if (!message.equals(text.getMessage())) {
            text.setMessage(message);
            // A text box shows the message itself, and has no event for it.
            text.notifyListeners(SWT.Modify, new Event());
        }
    }

    private boolean isEdited() {
        return emptied || !text.getText().equals(shown);
    }

    @Override
    public boolean commit() {
        return commit(false);
    }

    /** A dialog that the taker opens takes the focus, which must not take the text a second time. */
    private boolean commit(boolean shift) {
        if (taking || text.isDisposed()) {
            return true;
        } else if (!isEdited()) {
            problem.clear();
            return true;
        }
        String typed = text.getText();
        taking = true;
        try {
            if (!problem.attempt(() -> taker.take(typed.replace(lineBreak, "\n"), shift))) {
                return false;
            }
        } finally {
            taking = false;
        }
        shown = typed;
        emptied = false;
        refresh.run();
        return true;
    }

    @Override
    public boolean revert() {
        boolean edited = isEdited();
        problem.clear();
        if (edited) {
            emptied = false;
            text.setText(shown);
            refresh.run();
        }
        return edited;
    }
}
