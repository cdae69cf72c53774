package org.planwright.ui.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.chart.gestures.Mouse;
import org.planwright.chart.gestures.Palette;
import org.planwright.model.Row;

/** The keys that a grid handles itself: moving about, and typing over. All others are bound to commands. */
final class KeyInput {
    private final ChartCanvas canvas;
    private final Chart chart;
    private final Mouse mouse;
    private final Keyboard keyboard;

    KeyInput(ChartCanvas canvas, Mouse mouse) {
        this.canvas = canvas;
        this.mouse = mouse;
        chart = canvas.chart();
        keyboard = new Keyboard(chart);
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                escape();
            } else if (!mouse.isDragging() && (event.keyCode & SWT.MODIFIER_MASK) == 0) {
                canvas.attempt(() -> key(event));
            }
        });
        // Tab walks through cells while a row is selected, and otherwise leaves the chart.
        canvas.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit =
                        chart.selection().lead().filter(Row.class::isInstance).isEmpty();
            }
        });
    }

    private void key(Event event) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        boolean control = (event.stateMask & SWT.MOD1) != 0;
        switch (event.keyCode) {
            case SWT.ARROW_UP -> keyboard.vertical(-1, shift);
            case SWT.ARROW_DOWN -> keyboard.vertical(1, shift);
            case SWT.ARROW_LEFT -> keyboard.horizontal(-1);
            case SWT.ARROW_RIGHT -> keyboard.horizontal(1);
            case SWT.PAGE_UP -> keyboard.page(-1, shift);
            case SWT.PAGE_DOWN -> keyboard.page(1, shift);
            case SWT.HOME -> keyboard.end(-1, shift);
            case SWT.END -> keyboard.end(1, shift);
            case SWT.TAB -> canvas.prompts().tab(shift ? -1 : 1, false);
            case SWT.KEYPAD_CR -> canvas.enter();
            case SWT.SPACE -> {
                if (!canvas.insertions().useCellControl()) {
                    keyboard.nextItem(shift ? -1 : 1);
                }
            }
            default -> {
                // Ctrl with Alt is AltGr, which types.
                if (!Character.isISOControl(event.character) && control == ((event.stateMask & SWT.ALT) != 0)) {
                    type(event.character);
                }
            }
        }
    }

    private void type(char character) {
        if (character != '+' && character != '-' || !keyboard.fold(character == '-')) {
            canvas.prompts().typeOver(String.valueOf(character));
        }
    }

    private void escape() {
        canvas.bubble().hide();
        Palette palette = canvas.insertions().palette();
        if (mouse.isDragging()) {
            mouse.cancel();
        } else if (palette.tool() != Palette.Tool.SELECT) {
            palette.setTool(Palette.Tool.SELECT);
        } else {
            keyboard.escape();
        }
    }
}
