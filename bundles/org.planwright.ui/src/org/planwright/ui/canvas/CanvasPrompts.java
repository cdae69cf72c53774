package org.planwright.ui.canvas;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Caret;
import org.eclipse.swt.widgets.Menu;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.chart.gestures.LineTyping;
import org.planwright.chart.gestures.Prompts;
import org.planwright.chart.typing.CellSlot;
import org.planwright.chart.typing.TextSlot;
import org.planwright.core.edit.Following;
import org.planwright.core.query.Projects;
import org.planwright.ui.profile.Settings;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Lets the user type and pick on the canvas. One field is open at a time. */
final class CanvasPrompts implements Prompts {
    private final ChartCanvas canvas;
    private final Settings settings;
    private final MenuManager choices = new MenuManager();
    private Optional<SlotEditor> field = Optional.empty();
    /** Never shown. It tells an input method where to compose a word that is typed while no field is open. */
    private final Caret composing;

    private final LineTyping lines;
    private boolean rowExpected;

    CanvasPrompts(ChartCanvas canvas, Settings settings) {
        this.canvas = canvas;
        this.settings = settings;
        lines = new LineTyping(canvas.chart(), this);
        composing = new Caret(canvas, SWT.NONE);
        composing.setVisible(false);
        canvas.chart().onSelectionChange(() -> rowExpected = false);
        canvas.addDisposeListener(event -> choices.dispose());
    }

    @Override
    public void type(TextSlot slot) {
        open(slot, null);
    }

    /**
     * An input method delivers a word as one key after another, so later ones go into the field that the first opened.
     */
    void typeOver(String text) {
        Chart chart = canvas.chart();
        if (chart.lanes().rowCount() == 0 && Projects.isProject(chart.document().plan())) {
            if (field.filter(SlotEditor::isOpen).isEmpty()) {
                canvas.insertions().lastRow();
            }
        } else if (chart.lanes().rowCount() == 0
                || rowExpected
                        && chart.selectedRows().stream()
                                .noneMatch(row -> row.getText().isEmpty())) {
            canvas.insertions().row();
        }
        field.filter(SlotEditor::isOpen)
                .ifPresentOrElse(
                        open -> open.append(text),
                        () -> TextSlot.ofSelection(chart).ifPresent(slot -> open(slot, text)));
    }

    LineTyping lines() {
        return lines;
    }

    void tab(int direction, boolean afterText) {
        if (lines.applies()) {
            lines.tab(direction, afterText);
        } else {
            new Keyboard(canvas.chart()).nextCell(direction);
        }
    }

    /** Until the selection changes, typing starts a row below the current one. */
    void expectRow() {
        rowExpected = true;
    }

    private void open(TextSlot slot, @Nullable String firstText) {
        Chart chart = canvas.chart();
        if (finish() && slot.box(chart).isPresent()) {
            slot.reveal(chart);
            field = Optional.of(new SlotEditor(canvas, slot, firstText));
        }
    }

    /** False if what was typed is refused, and the field stays open. */
    boolean finish() {
        field = field.filter(open -> !open.commit());
        return field.isEmpty();
    }

    void place() {
        field.ifPresent(SlotEditor::place);
        TextSlot.ofSelection(canvas.chart())
                .flatMap(slot -> slot.box(canvas.chart()))
                .map(SwtSurface::pixels)
                .ifPresent(box -> composing.setBounds(box.x + 4, box.y + 3, 1, 1));
    }

    @Override
    public void pick(CellSlot slot) {
        Chart chart = canvas.chart();
        if (slot.takesDate(chart)) {
            type(slot);
            field.ifPresent(SlotEditor::dropCalendar);
            return;
        }
        choices.removeAll();
        slot.choices(chart).forEach(choice -> choices.add(entry(Terms.entry(choice), slot, choice)));
        choices.add(entry(Messages.get("typing.noChoice"), slot, ""));
        slot.box(chart).map(SwtSurface::pixels).ifPresent(cell -> {
            Menu menu = choices.createContextMenu(canvas);
            menu.setLocation(canvas.toDisplay(cell.x, cell.y + cell.height));
            menu.setVisible(true);
        });
    }

    private Action entry(String label, CellSlot slot, String value) {
        return ColourMenu.action(label, () -> canvas.attempt(() -> slot.commit(canvas.chart(), value)));
    }

    @Override
    public Following.Question followQuestion(boolean askAgain) {
        return FollowQuestion.of(canvas.getShell(), settings, askAgain);
    }

    @Override
    public Following likelyFollowing() {
        return settings.get(ChartSettings.FOLLOWING);
    }
}
