package org.planwright.app;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.planwright.cli.Cli;

/** The one entry point. A headless command never loads SWT. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // Without this the launcher explains a status other than 0 in a message of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return Cli.run(arguments, request -> WorkbenchLauncher.run(request));
    }

    @Override
    public void stop() {
        WorkbenchLauncher.stop();
    }
}
