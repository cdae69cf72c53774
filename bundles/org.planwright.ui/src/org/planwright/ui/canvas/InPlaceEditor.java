package org.planwright.ui.canvas;

import java.util.List;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.typing.CellSlot;
import org.planwright.chart.typing.NameSlot;
import org.planwright.chart.typing.TextSlot;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Row;
import org.planwright.ui.text.Messages;

/** A text field over the thing that it edits. Enter keeps the text, Esc drops it, and Shift+Enter breaks the line. */
final class InPlaceEditor implements Draft {
    private final ChartCanvas canvas;
    private final Chart chart;
    private final TextSlot slot;
    private final Composite frame;
    private final Text text;
    private final String original;
    private final boolean typingOver;
    private boolean closed;

    /** Without a first text, the present one is offered, selected. */
    InPlaceEditor(ChartCanvas canvas, TextSlot slot, @Nullable String firstText) {
        this.canvas = canvas;
        this.slot = slot;
        chart = canvas.chart();
        frame = new Composite(canvas, SWT.NONE);
        text = new Text(frame, SWT.MULTI | (slot.wraps(chart) ? SWT.WRAP : SWT.NONE));
        style(canvas.theme());
        text.setText(slot.text(chart));
        original = typed();
        typingOver = firstText != null;
        if (firstText == null) {
            text.selectAll();
        } else {
            text.setText(firstText);
            text.setSelection(firstText.length());
        }
        Draft.attach(text, this);
        text.addListener(SWT.KeyDown, this::key);
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.Modify, event -> place());
        text.addListener(SWT.FocusOut, event -> text.getDisplay().asyncExec(this::focusLost));
        place();
        text.setFocus();
    }

    private void style(Theme theme) {
        frame.setBackground(Colours.toSwt(theme.paper()));
        text.setBackground(Colours.toSwt(theme.paper()));
        text.setForeground(Colours.toSwt(theme.ink()));
        text.setFont(canvas.fonts().font(slot.look(chart).face()));
        frame.addPaintListener(event -> new SwtSurface(event.gc, canvas.fonts())
                .outline(new Box(0, 0, frame.getSize().x, frame.getSize().y), 0, Pen.thick(theme.accent())));
    }

    /** Follows its element through scrolling and colleagues' edits. If that leaves the chart, the field stays put. */
    void place() {
        if (!closed) {
            slot.box(chart).map(SwtSurface::pixels).ifPresent(this::place);
        }
    }

    private void place(Rectangle bounds) {
        int inner = Math.max(1, bounds.width - 10);
        int lines = Math.min(
                canvas.getClientArea().height / 2,
                text.computeSize(slot.wraps(chart) ? inner : SWT.DEFAULT, SWT.DEFAULT).y);
        bounds.height = Math.max(bounds.height, lines + 4);
        frame.setBounds(bounds);
        text.setBounds(5, slot.wraps(chart) ? 3 : (bounds.height - lines) / 2, inner, lines);
    }

    private void key(Event event) {
        canvas.bubble().hide();
        if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR) {
            event.doit = false;
            if ((event.stateMask & (SWT.SHIFT | SWT.ALT)) != 0) {
                text.insert(Text.DELIMITER);
            } else if (commit() && chart.selection().lead().orElse(null) instanceof Row row) {
                goOnFrom(row);
            }
        } else if (event.keyCode == SWT.ARROW_DOWN && (event.stateMask & SWT.ALT) != 0) {
            event.doit = false;
            dropCalendar();
        } else if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            leaveByArrow(event);
        } else if ((event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)
                && (event.stateMask & SWT.MODIFIER_MASK) == SWT.ALT
                && !Util.isMac()) {
            changeLevel(event);
        }
    }

    /** A row's name stays open meanwhile. On macOS these keys move by words. */
    private void changeLevel(Event event) {
        if (slot instanceof NameSlot name) {
            chart.document().index().find(name.id(), Row.class).ifPresent(row -> {
                event.doit = false;
                canvas.attempt(() -> {
                    if (event.keyCode == SWT.ARROW_RIGHT) {
                        RowEdits.indent(chart.document(), List.of(row));
                    } else {
                        RowEdits.outdent(chart.document(), List.of(row));
                    }
                    chart.reveal(row);
                });
            });
        }
    }

    /** Enter goes down as in a spreadsheet. From a new row or the last, what is typed next makes another. */
    private void goOnFrom(Row row) {
        boolean naming = slot instanceof NameSlot;
        if (naming && original.isEmpty()
                || chart.lanes().indexOf(row) == chart.lanes().count() - 1) {
            canvas.prompts().expectRow();
        } else if (typingOver || !naming) {
            new Keyboard(chart).vertical(1, false);
        }
    }

    /** As in a spreadsheet, an arrow ends typing over a cell, but moves the caret in a text that is being corrected. */
    private void leaveByArrow(Event event) {
        if (typingOver && text.getLineCount() == 1 && !chart.selectedRows().isEmpty()) {
            event.doit = false;
            if (commit()) {
                new Keyboard(chart).vertical(event.keyCode == SWT.ARROW_UP ? -1 : 1, false);
            }
        }
    }

    void dropCalendar() {
        if (slot instanceof CellSlot cell && cell.takesDate(chart)) {
            CalendarPopup.open(text, chart.dates(), this::commit);
        }
    }

    boolean isOpen() {
        return !closed;
    }

    void append(String more) {
        text.append(more);
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            close();
        } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            if (commit() && !chart.selectedRows().isEmpty()) {
                new Keyboard(chart).nextCell(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
            }
        } else {
            return;
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }

    /** Going to another window, such as to copy something, leaves the field open. */
    private void focusLost() {
        if (!closed
                && !text.isDisposed()
                && !text.isFocusControl()
                && text.getDisplay().getActiveShell() == text.getShell()) {
            commit();
        }
    }

    private String typed() {
        return text.getText().replace(Text.DELIMITER, "\n");
    }

    @Override
    public boolean commit() {
        if (closed) {
            return true;
        }
        try {
            if (!typed().equals(original)) {
                slot.commit(chart, typed());
            }
            close();
            return true;
        } catch (Refusal refusal) {
            Rectangle bounds = frame.getBounds();
            canvas.bubble()
                    .show(
                            slot.box(chart).isEmpty() ? Messages.get("typing.gone") : refusal.getMessage(),
                            new Box(bounds.x, bounds.y, bounds.width, bounds.height));
            return false;
        }
    }

    @Override
    public boolean revert() {
        boolean changed = !closed && !typed().equals(original);
        close();
        return changed;
    }

    private void close() {
        if (!closed) {
            closed = true;
            canvas.bubble().hide();
            if (text.isFocusControl()) {
                canvas.forceFocus();
            }
            frame.dispose();
        }
    }
}
