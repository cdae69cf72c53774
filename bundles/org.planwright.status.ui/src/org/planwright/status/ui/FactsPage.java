package org.planwright.status.ui;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.planwright.chart.surface.Spot;
import org.planwright.core.totals.StatusDate;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.sheets.Sheet;
import org.planwright.sheets.ui.SheetPage;
import org.planwright.status.facts.FactsCopying;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.ui.text.Messages;
import org.planwright.ui.editor.Pages;
import org.planwright.ui.editor.Recalculation;

/**
 * A page that shows what a job works out from the facts of the plan, while it is in front.
 *
 * @param <R> what the job gives
 */
abstract class FactsPage<R, S extends Sheet> extends SheetPage<S> {
    private static final int SLICE = 1500;

    private Optional<R> result = Optional.empty();
    private Runnable outdating = () -> {};
    private LocalDate shownToday = LocalDate.EPOCH;

    /** Notes what the user has chosen. The function runs on another thread. */
    abstract Function<PlanFacts, R> work();

    abstract void addTools(Composite tools);

    /** That of the task whose line is there. */
    abstract Optional<String> idAt(Spot spot);

    final Optional<R> result() {
        return result;
    }

    /** The same work on a copy of the plan, as for printing. The function runs on another thread. */
    final Function<Plan, R> workOnCopy() {
        LocalDate today = site().today();
        return work().compose(copy -> PlanFacts.of(copy, StatusDate.of(copy, today)));
    }

    /** After the user has chosen something else to see. */
    final void recalculate() {
        outdating.run();
    }

    @Override
    protected final void build(Composite tools) {
        addTools(tools);
        Recalculation<Supplier<R>, R> runs = new Recalculation<>(site().document(), canvas(), new Steps());
        outdating = runs::outdate;
        canvas().getParent().addListener(SWT.Show, event -> runs.resume());
        runs.resume();
        canvas().addListener(SWT.MouseDoubleClick, event -> {
            if (canvas().isOnLines(event)) {
                idAt(canvas().at(event))
                        .flatMap(site().document().index()::find)
                        .ifPresent(this::showInChart);
            }
        });
    }

    private void showInChart(Element element) {
        site().pages().show(Pages.CHART);
        site().editor().getSite().getSelectionProvider().setSelection(new StructuredSelection(element));
    }

    @Override
    protected final void everyMinute() {
        if (!shownToday.equals(site().today())) {
            recalculate();
        }
    }

    private final class Steps implements Recalculation.Steps<Supplier<R>, R> {
        @Override
        public String name() {
            return Messages.get("job.facts");
        }

        @Override
        public boolean isWanted() {
            return canvas().getParent().getVisible();
        }

        @Override
        public Supplier<Optional<Supplier<R>>> startCopy() {
            Plan plan = site().document().plan();
            shownToday = site().today();
            FactsCopying copying = new FactsCopying(
                    plan, site().document().calendars(), StatusDate.of(plan, shownToday), plan.getShownBaseline());
            Function<PlanFacts, R> work = FactsPage.this.work();
            return () -> copying.advance(SLICE).map(facts -> () -> work.apply(facts));
        }

        @Override
        public R work(Supplier<R> copy) {
            return copy.get();
        }

        @Override
        public void arrived(R latest) {
            result = Optional.of(latest);
            refresh();
        }
    }
}
