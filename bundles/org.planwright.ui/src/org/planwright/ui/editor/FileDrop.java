package org.planwright.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.planwright.exchange.FileType;
import org.planwright.exchange.Formats;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.plans.OpenPlans;

/** Takes files that come from outside: it opens them, or hands them to the Import wizard. */
public final class FileDrop extends DropTargetAdapter {
    private static final String IMPORT = "org.planwright.ui.import";

    private final IWorkbenchWindow window;

    public FileDrop(IWorkbenchWindow window) {
        this.window = window;
    }

    /** Whether its name is that of a plan, or of a format that can be imported. */
    public static boolean looksReadable(Path file) {
        return isNamedLikeAPlan(file) || Formats.readable().stream().anyMatch(type -> type.names(file));
    }

    public static boolean isNamedLikeAPlan(Path file) {
        return new FileType("", List.of(PlanFiles.EXTENSION)).names(file);
    }

    public static void startImport(IWorkbenchWindow window, Path file) {
        Command command = window.getService(ICommandService.class).getCommand(IMPORT);
        try {
            window.getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(command, Map.of("file", file.toString())), null);
        } catch (CommandException e) {
            throw new IllegalStateException("The Import wizard is not installed properly", e);
        }
    }

    /** Never a move, after which the source would delete the file. */
    @Override
    public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOver(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    public void dropAccept(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] files) {
            event.display.asyncExec(() -> Stream.of(files)
                    .map(Path::of)
                    .forEach(file -> PlanEditor.open(
                            window.getActivePage(), OpenPlans.get().of(file))));
        }
    }
}
