package org.planwright.ui.editor;

import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Sets the plan's state, its conflicts and a remark in one line. A remark that would cut the state short is left out.
 */
final class StatusLayout extends Layout {
    private static final int GAP = 8;

    private final Control state;
    private final Control conflicts;
    private final Control remark;
    private final BooleanSupplier remarkIsNeeded;

    StatusLayout(Control state, Control conflicts, Control remark, BooleanSupplier remarkIsNeeded) {
        this.state = state;
        this.conflicts = conflicts;
        this.remark = remark;
        this.remarkIsNeeded = remarkIsNeeded;
    }

    @Override
    protected Point computeSize(Composite composite, int width, int height, boolean flush) {
        return new Point(
                width(conflicts) + (remarkIsNeeded.getAsBoolean() ? width(remark) : 0),
                Stream.of(state, conflicts, remark)
                        .mapToInt(each -> size(each).y)
                        .max()
                        .orElse(0));
    }

    @Override
    protected void layout(Composite composite, boolean flush) {
        int whole = composite.getClientArea().width;
        boolean fits = size(state).x + width(conflicts) + width(remark) <= whole;
        int remarkLeft = whole - (fits || remarkIsNeeded.getAsBoolean() ? width(remark) : 0);
        int conflictsLeft = remarkLeft - width(conflicts);
        place(state, 0, conflictsLeft);
        place(conflicts, conflictsLeft + GAP, remarkLeft);
        place(remark, remarkLeft + GAP, whole);
    }

    private static void place(Control control, int left, int right) {
        int height = size(control).y;
        int top = (control.getParent().getClientArea().height - height) / 2;
        control.setBounds(left, top, Math.max(0, right - left), height);
    }

    /** With the gap before it. */
    private static int width(Control control) {
        return control.getVisible() ? GAP + size(control).x : 0;
    }

    private static Point size(Control control) {
        return control.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    }
}
