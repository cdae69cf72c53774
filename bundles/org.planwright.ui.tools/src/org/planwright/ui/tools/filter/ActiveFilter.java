package org.planwright.ui.tools.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Concealment;
import org.planwright.core.document.Trees;
import org.planwright.core.filter.Criterion;
import org.planwright.core.filter.RowFilter;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;
import org.planwright.ui.editor.Strip;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.tools.text.Messages;

/** The filter of one editor, and the strip that names it. Edits never take a row away: that waits for Apply Again. */
public final class ActiveFilter implements EditorCompanion {
    private @Nullable Installed installed;
    private RowFilter filter = RowFilter.NONE;
    private RowFilter applied = RowFilter.NONE;
    private boolean following;

    private record Installed(ChartSite site, Strip strip, FilterStore store) {}

    static ActiveFilter of(ChartSite site) {
        return site.companion(ActiveFilter.class);
    }

    @Override
    public void install(ChartSite site) {
        Strip strip = new Strip(site);
        installed = new Installed(
                site, strip, new FilterStore(site.plan(), UserProfile.get().files()));
        strip.addLink(Messages.get("filter.edit"), () -> new FilterDialog(site, firstKey()).open());
        strip.addLink(Messages.get("filter.again"), this::apply);
        strip.addLink(Messages.get("filter.save"), () -> new NameDialog(site, false).open());
        strip.addLink(Messages.get("filter.clear"), () -> set(RowFilter.NONE));
        filter = store().active();
        if (!filter.isEmpty()) {
            apply();
        }
        site.chart().onViewChange(this::followLater);
    }

    private Installed installed() {
        return Objects.requireNonNull(installed);
    }

    FilterStore store() {
        return installed().store();
    }

    /** Without the criteria on columns that are gone. They come back if their columns do. */
    RowFilter get() {
        return filter.within(installed().site().document().plan());
    }

    String firstKey() {
        return RowFilter.subjects(installed().site().document().plan()).stream()
                .map(RowFilter::key)
                .filter(filter.criteria()::containsKey)
                .findFirst()
                .orElse(RowFilter.ROW_TEXT);
    }

    void set(RowFilter next) {
        filter = next;
        store().setActive(next);
        apply();
    }

    void apply() {
        ChartSite site = installed().site();
        Chart chart = site.chart();
        RowFilter now = get();
        chart.setFilter(
                now.leftOut(chart.document().plan(), chart.cells(), chart.today()),
                now.criteria().keySet());
        // What cannot be seen must not be edited or deleted unawares.
        List<Element> seen = chart.selection().stream(Element.class)
                .filter(element -> Trees.rowOf(element)
                        .filter(row -> chart.lanes().is(Concealment.FILTERED, row))
                        .isEmpty())
                .toList();
        if (seen.size() < chart.selection().size()) {
            chart.selection().set(seen);
        }
        applied = now;
        describe();
        site.editor().refreshCommands();
    }

    private void followLater() {
        ChartCanvas canvas = installed().site().canvas();
        if (!following && !filter.isEmpty()) {
            following = true;
            canvas.getDisplay().asyncExec(() -> {
                following = false;
                if (canvas.isDisposed()) {
                    return;
                }
                if (get().criteria().keySet().equals(applied.criteria().keySet())) {
                    describe();
                } else {
                    apply();
                }
            });
        }
    }

    private void describe() {
        Chart chart = installed().site().chart();
        List<String> parts = new ArrayList<>();
        for (Column column : RowFilter.subjects(chart.document().plan())) {
            Criterion criterion = applied.criteria().get(RowFilter.key(column));
            if (criterion != null) {
                parts.add(Messages.get("filter.criterion", Subjects.title(column), criterion.describe(chart.dates())));
            }
        }
        installed()
                .strip()
                .say(
                        parts.isEmpty()
                                ? ""
                                : Messages.get(
                                        "filter.strip",
                                        String.join(" · ", parts),
                                        chart.lanes().count(),
                                        chart.lanes().rowCount()));
    }
}
