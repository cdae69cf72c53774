package org.planwright.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.planwright.chart.paint.Theme;
import org.planwright.cli.WorkbenchRequest;
import org.planwright.core.words.Texts;
import org.planwright.storage.Profile;
import org.planwright.ui.canvas.Colours;

/** Runs the workbench on the calling thread. */
public final class WorkbenchLauncher {
    private static final int MOST_WORKBENCHES = 100;

    private WorkbenchLauncher() {}

    /** Returns the exit status once the last window has closed. */
    public static int run(WorkbenchRequest request) {
        Display.setAppName(Platform.getProduct().getName());
        Display display = PlatformUI.createDisplay();
        PlanwrightAdvisor advisor = new PlanwrightAdvisor(request);
        Optional<SingleInstance> instance =
                SingleInstance.install(SingleInstance.socketFile(Profile.home(), request.user()), advisor::takeOver);
        try {
            claimLayoutFolder();
            // Otherwise a dark system gets the dark theme of the IDE in place of ours.
            System.setProperty("org.eclipse.e4.ui.css.theme.disableOSDarkThemeInherit", "true");
            System.setProperty(
                    "cssTheme",
                    Colours.theme(display) == Theme.DARK ? "org.planwright.app.dark" : "org.planwright.app.light");
            return PlatformUI.createAndRunWorkbench(display, advisor) == PlatformUI.RETURN_UNSTARTABLE ? 1 : 0;
        } catch (IOException e) {
            MessageDialog.openError(
                    null,
                    Platform.getProduct().getName(),
                    Messages.get("profile.unusable", Profile.home(), e.getMessage()));
            return 1;
        } finally {
            instance.ifPresent(SingleInstance::close);
            display.dispose();
        }
    }

    /** The platform locks the folder of its window layout, so each workbench that runs takes the first free one. */
    private static void claimLayoutFolder() throws IOException {
        Location instance = Platform.getInstanceLocation();
        // A layout holds the titles of its views.
        String language = Texts.isTranslated() ? Locale.getDefault().getLanguage() + "-" : "";
        for (int slot = 1; !instance.isSet(); slot++) {
            if (slot > MOST_WORKBENCHES) {
                throw new IOException(Messages.get("profile.locked"));
            }
            Path folder = Files.createDirectories(Profile.home().resolve("workbench-" + language + slot));
            // The platform wants a URL whose path is not encoded.
            instance.set(new URL("file", null, folder + "/"), true);
        }
    }

    static void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().asyncExec(workbench::close);
        }
    }
}
