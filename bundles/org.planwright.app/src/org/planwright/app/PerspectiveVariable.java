package org.planwright.app;

import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;

/**
 * Gives expressions the id of their own window's perspective. The platform's variable follows the active window, and
 * would change the tools of all others with it.
 */
final class PerspectiveVariable extends PerspectiveAdapter {
    private static final String NAME = "org.planwright.ui.perspective";

    private final IEclipseContext context;

    private PerspectiveVariable(IWorkbenchWindow window) {
        context = window.getService(IEclipseContext.class);
    }

    static void provide(IWorkbenchWindow window) {
        PerspectiveVariable variable = new PerspectiveVariable(window);
        window.addPerspectiveListener(variable);
        IWorkbenchPage page = window.getActivePage();
        if (page != null && page.getPerspective() != null) {
            variable.perspectiveActivated(page, page.getPerspective());
        }
    }

    @Override
    public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
        context.set(NAME, perspective.getId());
    }
}
