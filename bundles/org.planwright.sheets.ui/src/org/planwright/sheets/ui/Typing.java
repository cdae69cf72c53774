package org.planwright.sheets.ui;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.surface.Box;
import org.planwright.ui.canvas.Draft;

/** A field on a sheet. Enter or leaving it takes the text, and Esc drops it. */
public final class Typing implements Draft {
    private static final int LEAST_WIDTH = 180;

    private final SheetCanvas<?> canvas;
    private final Box place;
    private final Text text;
    private final Consumer<String> taker;
    private boolean ending;

    public Typing(SheetCanvas<?> canvas, Box place, String first, String hint, Consumer<String> taker) {
        this.canvas = canvas;
        this.place = place;
        this.taker = taker;
        text = new Text(canvas, SWT.BORDER);
        text.setText(first);
        text.setMessage(hint);
        text.selectAll();
        Box box = canvas.inView(place);
        int width = (int) Math.max(LEAST_WIDTH, box.width());
        text.setBounds(
                (int) Math.max(0, Math.min(box.left(), canvas.getClientArea().width - width)),
                (int) Math.max(0, box.top()),
                width,
                text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        Draft.attach(text, this);
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                revert();
            }
        });
        text.addListener(
                SWT.FocusOut,
                event -> event.display.asyncExec(() -> {
                    if (!text.isDisposed()
                            && !text.isFocusControl()
                            && event.display.getActiveShell() == text.getShell()
                            && !commit()) {
                        revert();
                    }
                }));
        text.setFocus();
    }

    public void overwrite(String letters) {
        text.setText(letters);
        text.setSelection(letters.length());
    }

    public void onEnd(Runnable listener) {
        text.addDisposeListener(event -> listener.run());
    }

    @Override
    public boolean commit() {
        if (ending || text.isDisposed()) {
            return true;
        }
        ending = true;
        boolean taken = canvas.attempt(place.grown(0, 8), () -> taker.accept(text.getText()));
        ending = false;
        return taken && revert();
    }

    @Override
    public boolean revert() {
        if (!text.isDisposed()) {
            ending = true;
            if (text.isFocusControl()) {
                canvas.setFocus();
            }
            text.dispose();
        }
        return true;
    }
}
