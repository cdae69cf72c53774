package org.planwright.app;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.WorkbenchRequest;

/** Runs the workbench on the calling thread. */
public final class WorkbenchLauncher {
    private WorkbenchLauncher() {}

    /** Returns the exit status once the last window has closed. */
    public static int run(WorkbenchRequest request) {
        Display display = PlatformUI.createDisplay();
        try {
            return PlatformUI.createAndRunWorkbench(display, new WorkbenchAdvisor() {
                @Override
                public @Nullable String getInitialWindowPerspectiveId() {
                    return null;
                }
            });
        } finally {
            display.dispose();
        }
    }

    static void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().asyncExec(workbench::close);
        }
    }
}
