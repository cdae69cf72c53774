package org.planwright.ui.commands;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.planwright.ui.canvas.ChartCanvas;

/**
 * What one command does with a plan editor's chart.
 *
 * @param applies whether the command is enabled
 * @param checked for a command that shows a state
 */
record ChartAction(Predicate<ChartCanvas> applies, Consumer<ChartCanvas> run, Predicate<ChartCanvas> checked) {
    static ChartAction always(Consumer<ChartCanvas> run) {
        return when(canvas -> true, run);
    }

    static ChartAction when(Predicate<ChartCanvas> applies, Consumer<ChartCanvas> run) {
        return new ChartAction(applies, run, canvas -> false);
    }

    static ChartAction toggle(Predicate<ChartCanvas> checked, Consumer<ChartCanvas> run) {
        return new ChartAction(canvas -> true, run, checked);
    }
}
