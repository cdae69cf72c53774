package org.planwright.ui.properties.form;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Control;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.ColourRule;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.ui.plans.OpenPlan;

/** Elements of an open plan. Each update is one undo step. */
public record PlanSubject<T extends Element>(OpenPlan plan, Supplier<List<T>> source) implements Subject<T> {
    /** The plan itself. */
    public static PlanSubject<Plan> of(OpenPlan plan) {
        return new PlanSubject<>(
                plan, () -> plan.document().map(PlanDocument::plan).stream().toList());
    }

    /**
     * Runs the listener once after any number of changes to the plan or its state, for as long as the control lives.
     */
    public static void follow(OpenPlan plan, Control control, Runnable listener) {
        Throttler throttler = new Throttler(control.getDisplay(), Duration.ZERO, () -> {
            if (!control.isDisposed()) {
                listener.run();
            }
        });
        Runnable follower = throttler::throttledAsyncExec;
        plan.addListener(follower);
        control.addDisposeListener(event -> plan.removeListener(follower));
    }

    @Override
    public List<T> elements() {
        return plan.document().isPresent() ? source.get() : List.of();
    }

    @Override
    public void update(List<T> elements, String fieldName, Consumer<T> change) {
        plan.document().ifPresent(document -> ElementEdits.update(document, elements, fieldName, change));
    }

    @Override
    public boolean isEditable() {
        return plan.document().isPresent() && !plan.isReadOnly();
    }

    @Override
    public List<ColourRule> colourRules() {
        return plan.styles().colourRules();
    }
}
