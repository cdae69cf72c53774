package org.planwright.ui.editor;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.ruler.Zoom;
import org.planwright.chart.view.Switch;
import org.planwright.model.Column;

/**
 * Has menus and tool bars ask the handlers again, when something they depend on has changed and not for every frame.
 */
final class CommandStates {
    private static final String OURS = "org.planwright.";

    private final PlanEditor editor;
    private Optional<Facts> known = Optional.empty();

    private record Facts(
            long historyPosition,
            Zoom zoom,
            Palette.Tool tool,
            Set<Switch> switches,
            Set<String> hiddenColumns,
            @Nullable Column currentColumn,
            boolean shared,
            boolean dirty,
            boolean readOnly,
            long lanes,
            ISelection selection) {}

    CommandStates(PlanEditor editor) {
        this.editor = editor;
    }

    void refreshIfChanged() {
        Optional<Facts> facts = editor.canvas()
                .map(canvas -> new Facts(
                        canvas.chart().document().history().position(),
                        Zoom.of(canvas.chart().viewport().scale()),
                        canvas.insertions().palette().tool(),
                        canvas.chart().showing().switches(),
                        canvas.chart().showing().hiddenColumns(),
                        canvas.chart().selection().column(),
                        editor.plan().isShared(),
                        editor.isDirty(),
                        editor.plan().isReadOnly(),
                        canvas.chart().lanes().version(),
                        editor.getSite().getSelectionProvider().getSelection()));
        if (!facts.equals(known)) {
            known = facts;
            refresh();
        }
    }

    void refresh() {
        IWorkbenchWindow window = editor.getSite().getWorkbenchWindow();
        if (window == null) {
            // The editor was closed while a command waited for its file.
            return;
        }
        window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
        ICommandService commands = window.getService(ICommandService.class);
        Stream.concat(
                        Stream.of(IWorkbenchCommandConstants.EDIT_UNDO, IWorkbenchCommandConstants.EDIT_REDO),
                        Stream.of(commands.getDefinedCommands())
                                .map(Command::getId)
                                .filter(id -> id.startsWith(OURS)))
                .forEach(id -> commands.refreshElements(id, null));
    }
}
