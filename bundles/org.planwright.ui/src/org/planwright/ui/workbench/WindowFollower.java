package org.planwright.ui.workbench;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.planwright.ui.editor.DocumentEditor;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.text.Messages;

/**
 * Follows the editors of one window: its title names the plan in front, and the start page fills in when there is none.
 */
public final class WindowFollower implements IPartListener2 {
    private final IWorkbenchWindow window;
    private final Consumer<String> title;

    public WindowFollower(IWorkbenchWindow window, Consumer<String> title) {
        this.window = window;
        this.title = title;
        window.getPartService().addPartListener(this);
        update();
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        if (PlanEditor.ID.equals(part.getId())) {
            part.addPropertyListener((source, property) -> showTitle());
            later(page -> page.closeEditors(page.findEditors(null, StartPage.ID, IWorkbenchPage.MATCH_ID), false));
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (PlanEditor.ID.equals(part.getId())) {
            update();
        }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        later(page -> {
            showTitle();
            if (page.getActiveEditor() instanceof DocumentEditor editor) {
                editor.refreshCommands();
            }
        });
    }

    private void update() {
        later(page -> {
            if (page.getEditorReferences().length == 0) {
                StartPage.open(page);
            }
            showTitle();
        });
    }

    private void showTitle() {
        IWorkbenchPage page = window.getActivePage();
        title.accept(
                page != null && page.getActiveEditor() instanceof DocumentEditor editor
                        ? Messages.get("window.title", editor.plan().name())
                        : Messages.get("start.title"));
    }

    /** Parts must not be opened or closed from inside a notification about one. */
    private void later(Consumer<IWorkbenchPage> action) {
        window.getWorkbench().getDisplay().asyncExec(() -> {
            Shell shell = window.getShell();
            if (!window.getWorkbench().isClosing()
                    && shell != null
                    && !shell.isDisposed()
                    && window.getActivePage() != null) {
                action.accept(window.getActivePage());
            }
        });
    }
}
