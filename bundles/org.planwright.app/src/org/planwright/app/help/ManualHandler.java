package org.planwright.app.help;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Opens the manual, which the build makes from the project's documents and puts beside the launcher. */
public final class ManualHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        // The platform's URL has a path that is not encoded.
        Path install = new File(Platform.getInstallLocation().getURL().getPath()).toPath();
        Browsing.open(
                HandlerUtil.getActiveShellChecked(event),
                install.resolve("manual/index.html").toUri().toString());
        return null;
    }
}
