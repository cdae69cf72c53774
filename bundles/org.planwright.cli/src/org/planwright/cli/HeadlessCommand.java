package org.planwright.cli;

import java.io.IOException;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import org.planwright.cli.text.Messages;
import org.planwright.storage.PlanFileException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParentCommand;

/** A command that needs no display. It succeeds unless it throws. */
public abstract class HeadlessCommand implements Callable<Integer> {
    @ParentCommand
    private RootCommand root;

    /** An exception other than a {@link PlanFileException} is taken for a failure of the standard streams. */
    protected abstract void run(Terminal terminal, String user) throws IOException;

    /** A command of another bundle brings its own. */
    protected ResourceBundle help() {
        return Messages.help();
    }

    /** The exit status once it has run. */
    int status() {
        return ExitCode.OK;
    }

    @Override
    public final Integer call() throws IOException {
        root.requireNoWorkbenchArguments();
        run(root.terminal(), root.user());
        return status();
    }
}
