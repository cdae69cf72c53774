package org.planwright.ui.commands;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.planwright.model.Element;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.editor.Pages;

/**
 * What one command does with a plan editor's chart. It is disabled in an editor that has none.
 *
 * @param applies whether the command is enabled
 * @param checked for a command that shows a state
 */
public record ChartAction(Predicate<ChartSite> applies, Consumer<ChartSite> run, Predicate<ChartSite> checked)
        implements SiteAction {

    public static ChartAction always(Consumer<ChartSite> run) {
        return when(site -> true, run);
    }

    public static ChartAction when(Predicate<ChartSite> applies, Consumer<ChartSite> run) {
        return new ChartAction(applies, run, site -> false);
    }

    public static ChartAction toggle(Predicate<ChartSite> checked, Consumer<ChartSite> run) {
        return new ChartAction(site -> true, run, checked);
    }

    /** Turns to a page, or from it back to the chart. */
    public static ChartAction page(String id) {
        return toggle(
                site -> site.pages().isInFront(id),
                site -> site.pages().show(site.pages().isInFront(id) ? Pages.CHART : id));
    }

    /** Enabled while something of the type is selected, and given all that is. */
    public static <T extends Element> ChartAction onSelected(Class<T> type, BiConsumer<ChartSite, List<T>> run) {
        return when(
                        site -> site.selection().stream(type).findAny().isPresent(),
                        site -> run.accept(site, site.selection().elements(type)))
                .inChart();
    }

    /** Disabled while the plan is read-only. */
    public ChartAction editing() {
        return only(site -> !site.plan().isReadOnly());
    }

    /** Disabled while another page covers the chart, and with it the selection. */
    public ChartAction inChart() {
        return only(site -> site.pages().isInFront(Pages.CHART));
    }

    public ChartAction only(Predicate<ChartSite> condition) {
        return new ChartAction(condition.and(applies), run, checked);
    }

    @Override
    public boolean appliesTo(DocumentSite site) {
        return site instanceof ChartSite chart && applies.test(chart);
    }

    @Override
    public void runOn(DocumentSite site) {
        if (site instanceof ChartSite chart) {
            run.accept(chart);
        }
    }

    @Override
    public boolean isCheckedIn(DocumentSite site) {
        return site instanceof ChartSite chart && checked.test(chart);
    }
}
