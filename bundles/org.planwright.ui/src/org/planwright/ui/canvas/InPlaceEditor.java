package org.planwright.ui.canvas;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.Box;
import org.planwright.core.document.Refusal;

/**
 * A text field over a part of a canvas. Enter or leaving it takes the text, and Esc drops it. After a refusal it stays
 * open with its text, and the reason is shown beside it.
 */
public abstract class InPlaceEditor implements Draft {
    /** The key that ended the typing. */
    public enum Move {
        ENTER,
        TAB,
        SHIFT_TAB
    }

    protected final Composite frame;
    protected final Text text;
    private final Bubble bubble;
    private @Nullable Consumer<Move> mover;
    private boolean keptWhenLeft = true;
    private boolean taking;

    /** @param style that of a {@link Text}; in one of several lines, Shift+Enter breaks the line */
    protected InPlaceEditor(Composite canvas, Bubble bubble, int style, String first) {
        this.bubble = bubble;
        frame = new Composite(canvas, SWT.NONE);
        text = new Text(frame, style);
        text.setText(first);
        text.selectAll();
        Draft.attach(text, this);
        text.addListener(SWT.DefaultSelection, event -> leave(Move.ENTER));
        text.addListener(SWT.KeyDown, this::key);
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.FocusOut, event -> event.display.asyncExec(this::focusLost));
    }

    /** Puts the text into the plan, or throws a {@link Refusal}. */
    protected abstract void take(String typed);

    /** Replaces the text, and puts the caret after it. */
    public void overwrite(String letters) {
        text.setText(letters);
        text.setSelection(letters.length());
    }

    /** Is told once the text is taken and the field is closed. Without a listener, Tab goes to the next control. */
    public void onMove(Consumer<Move> listener) {
        mover = listener;
    }

    /** Is told when the field closes, however that comes about. */
    public void onEnd(Runnable listener) {
        text.addDisposeListener(event -> listener.run());
    }

    /** Whether a refused text stays although the user has clicked elsewhere. It does unless this says otherwise. */
    public void setKeptWhenLeft(boolean kept) {
        keptWhenLeft = kept;
    }

    public boolean isOpen() {
        return !text.isDisposed();
    }

    protected String typed() {
        return text.getText().replace(Text.DELIMITER, "\n");
    }

    private void key(Event event) {
        bubble.hide();
        if ((text.getStyle() & SWT.MULTI) != 0 && (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR)) {
            event.doit = false;
            if ((event.stateMask & (SWT.SHIFT | SWT.ALT)) != 0) {
                text.insert(Text.DELIMITER);
            } else {
                leave(Move.ENTER);
            }
        }
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            revert();
        } else if (mover != null
                && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS)) {
            leave(event.detail == SWT.TRAVERSE_TAB_NEXT ? Move.TAB : Move.SHIFT_TAB);
        } else {
            return;
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }

    private void leave(Move move) {
        if (commit() && mover != null) {
            mover.accept(move);
        }
    }

    /** Going to another window, such as to copy something, leaves the field open. */
    private void focusLost() {
        if (isOpen()
                && !text.isFocusControl()
                && text.getDisplay().getActiveShell() == text.getShell()
                && !commit()
                && !keptWhenLeft) {
            close();
        }
    }

    @Override
    public boolean commit() {
        // Taking the text may ask a question, which takes the focus and so leads here again.
        if (taking || !isOpen()) {
            return true;
        }
        taking = true;
        try {
            bubble.hide();
            take(typed());
            close();
            return true;
        } catch (Refusal refusal) {
            if (isOpen()) {
                Rectangle bounds = frame.getBounds();
                bubble.show(refusal.getMessage(), new Box(bounds.x, bounds.y, bounds.width, bounds.height));
            }
            return false;
        } finally {
            taking = false;
        }
    }

    @Override
    public boolean revert() {
        if (isOpen()) {
            bubble.hide();
            close();
        }
        return true;
    }

    private void close() {
        if (isOpen() && text.isFocusControl()) {
            frame.getParent().forceFocus();
        }
        frame.dispose();
    }
}
