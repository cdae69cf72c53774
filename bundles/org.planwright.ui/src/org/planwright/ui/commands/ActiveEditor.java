package org.planwright.ui.commands;

import java.util.Optional;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.services.IServiceLocator;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.DocumentEditor;

/** Finds the editor that a command is meant for. */
public final class ActiveEditor {
    private ActiveEditor() {}

    /** The editor in front, also while a view beside it is the active part. */
    public static Optional<DocumentEditor> in(@Nullable Object evaluationContext) {
        return HandlerUtil.getVariable(evaluationContext, ISources.ACTIVE_EDITOR_NAME) instanceof DocumentEditor editor
                ? Optional.of(editor)
                : Optional.empty();
    }

    public static Optional<DocumentEditor> in(IServiceLocator locator) {
        return Optional.ofNullable(locator.getService(IWorkbenchWindow.class))
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .filter(DocumentEditor.class::isInstance)
                .map(DocumentEditor.class::cast);
    }

    /** Empty also where the editor in front has no chart. */
    public static Optional<ChartSite> chartIn(@Nullable Object evaluationContext) {
        return chartOf(in(evaluationContext));
    }

    public static Optional<ChartSite> chartIn(IServiceLocator locator) {
        return chartOf(in(locator));
    }

    private static Optional<ChartSite> chartOf(Optional<DocumentEditor> editor) {
        return editor.flatMap(DocumentEditor::site)
                .filter(ChartSite.class::isInstance)
                .map(ChartSite.class::cast);
    }
}
