package org.planwright.ui.commands;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.ui.canvas.Draft;
import org.planwright.ui.editor.DocumentEditor;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Undo and Redo, with the step named in the menu. */
public final class HistoryHandler extends ContextHandler implements IExecutableExtension, IElementUpdater {
    private boolean undo;

    @Override
    public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
        undo = "UNDO".equals(data);
    }

    private Optional<String> step(Optional<DocumentEditor> editor) {
        return editor.flatMap(each -> each.plan().document())
                .map(PlanDocument::history)
                .flatMap(history -> undo ? history.undoLabel() : history.redoLabel());
    }

    @Override
    protected boolean isEnabledIn(@Nullable Object evaluationContext) {
        return step(ActiveEditor.in(evaluationContext)).isPresent();
    }

    /** Text that is being typed is the first thing to be undone. */
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (!Draft.inFocus().map(Draft::revert).orElse(false)) {
            ActiveEditor.in(event.getApplicationContext())
                    .flatMap(DocumentEditor::site)
                    .ifPresent(site -> {
                        PlanDocument document = site.document();
                        site.cancelGesture();
                        site.attempt(undo ? document::undo : document::redo);
                    });
        }
        return null;
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        String step =
                Terms.literal(step(ActiveEditor.in(element.getServiceLocator())).orElse(""));
        String text = (undo ? Messages.get("command.undo", step) : Messages.get("command.redo", step)).strip();
        element.setText(text);
        element.setTooltip(text.replaceFirst("&", ""));
    }
}
