package org.planwright.ui.drawing;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.commands.ActiveEditor;
import org.planwright.ui.commands.ContextHandler;
import org.planwright.ui.editor.Pages;

/** A tool item that is only a menu: a click on its face does what a click on its arrow does. */
public final class DropDownHandler extends ContextHandler {
    @Override
    protected boolean isEnabledIn(@Nullable Object evaluationContext) {
        return ActiveEditor.chartIn(evaluationContext)
                .filter(site -> !site.plan().isReadOnly() && site.pages().isInFront(Pages.CHART))
                .isPresent();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (event.getTrigger() instanceof Event click && click.widget instanceof ToolItem item) {
            Event arrow = new Event();
            arrow.detail = SWT.ARROW;
            arrow.x = item.getBounds().x;
            arrow.y = item.getBounds().y + item.getBounds().height;
            item.notifyListeners(SWT.Selection, arrow);
        }
        return null;
    }
}
