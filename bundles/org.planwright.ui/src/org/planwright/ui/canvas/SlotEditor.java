package org.planwright.ui.canvas;

import java.util.List;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.chart.gestures.LineTyping;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.typing.CellSlot;
import org.planwright.chart.typing.NameSlot;
import org.planwright.chart.typing.NewRowSlot;
import org.planwright.chart.typing.TextSlot;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Row;
import org.planwright.ui.text.Messages;

/** Typing in the chart. The field follows its element, and keys move on from it as in a spreadsheet. */
final class SlotEditor extends InPlaceEditor {
    private final ChartCanvas canvas;
    private final Chart chart;

    private final String original;
    private final boolean typingOver;
    private TextSlot slot;
    private boolean taken;

    /** Without a first text, the present one is offered, selected. */
    SlotEditor(ChartCanvas canvas, TextSlot slot, @Nullable String firstText) {
        super(
                canvas,
                canvas.bubble(),
                SWT.MULTI | (slot.wraps(canvas.chart()) ? SWT.WRAP : SWT.NONE),
                slot.text(canvas.chart()));
        this.canvas = canvas;
        this.slot = slot;
        chart = canvas.chart();
        style(canvas.theme());
        original = typed();
        typingOver = firstText != null || slot instanceof NewRowSlot;
        if (slot instanceof NewRowSlot) {
            chart.showing().setLineOpen(true);
            onEnd(() -> chart.showing().setLineOpen(false));
        }
        if (firstText != null) {
            overwrite(firstText);
        }
        onMove(move -> canvas.attempt(() -> move(move)));
        text.addListener(SWT.KeyDown, this::arrow);
        text.addListener(SWT.Modify, event -> place());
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
        if (isOpen()) {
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

    private void move(Move move) {
        LineTyping lines = canvas.prompts().lines();
        if (slot instanceof NewRowSlot && !taken) {
            // A key too many must not turn the next name into that of the row above.
            canvas.prompts().type(slot);
        } else if (move == Move.ENTER && lines.applies()) {
            lines.enter();
        } else if (move == Move.ENTER && chart.selection().lead().orElse(null) instanceof Row row) {
            goOnFrom(row);
        } else if (move != Move.ENTER && !chart.selectedRows().isEmpty()) {
            canvas.prompts().tab(move == Move.TAB ? 1 : -1, true);
        }
    }

    private void arrow(Event event) {
        if (event.keyCode == SWT.ARROW_DOWN && (event.stateMask & SWT.ALT) != 0) {
            event.doit = false;
            dropCalendar();
        } else if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            leaveByArrow(event);
        } else if ((event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)
                && (event.stateMask & SWT.MODIFIER_MASK) == SWT.ALT
                && (!Util.isMac() || text.getCharCount() == 0)) {
            changeLevel(event);
        }
    }

    /** A row's name stays open meanwhile. On macOS these keys move by words, once there are any. */
    private void changeLevel(Event event) {
        if (slot instanceof NewRowSlot line) {
            event.doit = false;
            slot = line.shifted(chart, event.keyCode == SWT.ARROW_RIGHT ? 1 : -1);
            slot.reveal(chart);
            place();
        } else if (slot instanceof NameSlot name) {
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
            // Above a line that came to nothing is the current row.
            if (commit() && (taken || !(slot instanceof NewRowSlot) || event.keyCode == SWT.ARROW_DOWN)) {
                new Keyboard(chart).vertical(event.keyCode == SWT.ARROW_UP ? -1 : 1, false);
            }
        }
    }

    void dropCalendar() {
        if (slot instanceof CellSlot cell && cell.takesDate(chart)) {
            CalendarPopup.open(text, chart.dates(), this::commit);
        }
    }

    void append(String more) {
        text.append(more);
    }

    @Override
    protected void take(String typed) {
        try {
            if (!typed.equals(original)) {
                slot.commit(chart, typed);
                taken = !typed.isBlank();
                if (taken && original.isEmpty() && (slot instanceof NewRowSlot || slot instanceof NameSlot)) {
                    canvas.prompts().lines().named();
                }
            }
        } catch (Refusal refusal) {
            throw slot.box(chart).isEmpty() ? new Refusal(Messages.get("typing.gone"), refusal) : refusal;
        }
    }

    @Override
    public boolean revert() {
        boolean changed = isOpen() && !typed().equals(original);
        super.revert();
        return changed;
    }
}
