package org.planwright.ui.properties.form;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.planwright.ui.canvas.Draft;

/** Typing in one column of a {@link ListField}. Tab goes on to the next cell. */
final class CellTyping extends EditingSupport implements Draft {
    private final Subject<?> subject;
    private final Function<Object, String> getter;
    private final BiConsumer<String, String> setter;
    private final TextCellEditor editor;
    private String offered = "";

    CellTyping(
            TableViewer viewer,
            Subject<?> subject,
            Function<Object, String> getter,
            BiConsumer<String, String> setter,
            Runnable ended) {
        super(viewer);
        this.subject = subject;
        this.getter = getter;
        this.setter = setter;
        editor = new TextCellEditor(viewer.getTable());
        Draft.attach(editor.getControl(), this);
        editor.getControl().addListener(SWT.Hide, event -> event.display.asyncExec(ended));
    }

    static void enable(TableViewer viewer) {
        TableViewerEditor.create(
                viewer,
                new ColumnViewerEditorActivationStrategy(viewer) {
                    @Override
                    protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
                        return event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION
                                && event.eventType != ColumnViewerEditorActivationEvent.KEY_PRESSED;
                    }
                },
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    }

    @Override
    protected CellEditor getCellEditor(Object key) {
        return editor;
    }

    @Override
    protected boolean canEdit(Object key) {
        return subject.isEditable();
    }

    @Override
    protected Object getValue(Object key) {
        offered = getter.apply(key);
        return offered;
    }

    /** Text that was only looked at is not written, or it would undo what a colleague has put there since. */
    @Override
    protected void setValue(Object key, Object value) {
        if (!offered.equals(value)) {
            offered = (String) value;
            setter.accept((String) key, offered);
        }
    }

    @Override
    public boolean commit() {
        getViewer().applyEditorValue();
        return true;
    }

    @Override
    public boolean revert() {
        boolean edited = !offered.equals(editor.getValue());
        getViewer().cancelEditing();
        return edited;
    }
}
