package org.planwright.app;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.planwright.cli.Cli;
import org.planwright.cli.WorkbenchRequest;
import org.planwright.storage.Profile;

/** The one entry point. A headless command never loads SWT. */
public final class Application implements IApplication {
    private volatile boolean workbenchStarted;

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Cli.run(arguments, this::openWorkbench);
    }

    private int openWorkbench(WorkbenchRequest request) {
        // Asked first, because a machine without a display may have no GTK to load either.
        if (Platform.WS_GTK.equals(Platform.getWS()) && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
            throw Cli.noDisplay();
        }
        // A password in the environment is for this process alone.
        if (isUnset("PLANWRIGHT_PASSWORD")
                && SingleInstance.handOver(SingleInstance.socketFile(Profile.home(), request.user()), request)) {
            return 0;
        }
        workbenchStarted = true;
        return OnDisplay.run(request);
    }

    private static boolean isUnset(String variable) {
        return System.getenv().getOrDefault(variable, "").isEmpty();
    }

    @Override
    public void stop() {
        if (workbenchStarted) {
            WorkbenchLauncher.stop();
        }
    }

    /** A class of its own, as catching an {@link SWTError} loads SWT with the class that does. */
    private static final class OnDisplay {
        static int run(WorkbenchRequest request) {
            try {
                int status = WorkbenchLauncher.run(request);
                if (status == 0) {
                    ClassArchive.storeIfWanted();
                }
                return status;
            } catch (SWTError e) {
                if (String.valueOf(e.getMessage()).contains("gtk_init_check")) {
                    throw Cli.noDisplay();
                }
                throw e;
            }
        }
    }
}
