package org.planwright.chart.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.planwright.core.change.Change;
import org.planwright.core.change.Operation;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Slot;
import org.planwright.model.Conflict;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Schedule;

/** What the chart shows of the work of others: what they have selected, have just changed, and dispute. All by id. */
public final class Marks implements PlanListener {
    private final Plan plan;
    private final Runnable onChange;
    private final Map<String, Integer> fresh = new HashMap<>();
    private Map<String, List<String>> visitors = Map.of();
    private Set<String> disputed;
    private final List<Function<Schedule, List<String>>> cautions = new ArrayList<>();

    public Marks(Plan plan, Runnable onChange) {
        this.plan = plan;
        this.onChange = onChange;
        disputed = findDisputed();
    }

    /** The names of those who have the element selected. */
    public List<String> visitors(Element element) {
        return visitors.getOrDefault(element.getId(), List.of());
    }

    public void setVisitors(Map<String, List<String>> namesById) {
        if (!visitors.equals(namesById)) {
            visitors = Map.copyOf(namesById);
            onChange.run();
        }
    }

    public boolean isFresh(Element element) {
        return fresh.containsKey(element.getId());
    }

    /** Marks what a change concerns, until the result is run. */
    public Runnable highlight(Change change) {
        List<String> ids =
                change.operations().stream().map(Operation::elementId).toList();
        ids.forEach(id -> fresh.merge(id, 1, Integer::sum));
        onChange.run();
        return () -> {
            ids.forEach(id -> fresh.computeIfPresent(id, (key, count) -> count == 1 ? null : count - 1));
            onChange.run();
        };
    }

    /** Adds a source of warnings. It is asked about each bar in view, for every frame. */
    public void addCautions(Function<Schedule, List<String>> source) {
        cautions.add(source);
        onChange.run();
    }

    public List<String> cautions(Schedule schedule) {
        return cautions.stream()
                .flatMap(source -> source.apply(schedule).stream())
                .toList();
    }

    public boolean isDisputed(Element element) {
        return disputed.contains(element.getId());
    }

    @Override
    public void changed(Delta delta) {
        if (delta.touched().contains(new Slot(plan, PlanPackage.Literals.PLAN__CONFLICTS))) {
            disputed = findDisputed();
        }
    }

    private Set<String> findDisputed() {
        return plan.getConflicts().stream().map(Conflict::getElementId).collect(Collectors.toSet());
    }
}
