package org.planwright.app;

import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.jspecify.annotations.Nullable;

/** Takes from a window's frame what the platform offers no switch for, and what would lead a planner astray. */
final class FrameCleaner implements IPartListener2 {
    private FrameCleaner() {}

    static void watch(IWorkbenchWindow window) {
        FrameCleaner cleaner = new FrameCleaner();
        window.getPartService().addPartListener(cleaner);
        Stream.of(window.getActivePage().getViewReferences()).forEach(cleaner::partOpened);
        removeSwitcherMenu(window.getShell(), false);
    }

    /** A pinned or second Properties view would go on editing what is no longer selected. */
    @Override
    public void partOpened(@Nullable IWorkbenchPartReference reference) {
        if (reference != null
                && IPageLayout.ID_PROP_SHEET.equals(reference.getId())
                && reference.getPart(false) instanceof IViewPart view) {
            view.getSite().getService(MPart.class).getMenus().forEach(menu -> menu.setVisible(false));
            IActionBars bars = view.getViewSite().getActionBars();
            bars.getToolBarManager().removeAll();
            bars.updateActionBars();
        }
    }

    /** That menu closes a perspective, which nothing would open again. */
    private static void removeSwitcherMenu(Control control, boolean inSwitcher) {
        if (control instanceof ToolBar && inSwitcher) {
            Stream.of(control.getListeners(SWT.MenuDetect))
                    .forEach(listener -> control.removeListener(SWT.MenuDetect, listener));
        } else if (control instanceof Composite parent) {
            boolean switcher = inSwitcher || "PerspectiveSwitcher".equals(parent.getData("org.eclipse.e4.ui.css.id"));
            Stream.of(parent.getChildren()).forEach(child -> removeSwitcherMenu(child, switcher));
        }
    }
}
