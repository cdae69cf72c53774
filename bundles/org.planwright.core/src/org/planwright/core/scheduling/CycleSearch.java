package org.planwright.core.scheduling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.planwright.core.scheduling.Dependencies.End;

/** Finds cycles of dependencies. It keeps its own stack, as chains can be very long, and passes each place once. */
public final class CycleSearch {
    private final Dependencies graph;
    private final Consumer<List<Dependencies.Step>> finder;

    /** The place on the path, or -1 once all that follows has been searched. */
    private final Map<End, Integer> places = new HashMap<>();

    /** @param finder gets the steps round each cycle; the last leads back to where the first starts */
    public CycleSearch(Dependencies graph, Consumer<List<Dependencies.Step>> finder) {
        this.graph = graph;
        this.finder = finder;
    }

    public void from(End start) {
        if (places.putIfAbsent(start, 0) != null) {
            return;
        }
        List<Dependencies.Step> path = new ArrayList<>(List.of(new Dependencies.Step(start, null)));
        Deque<Iterator<Dependencies.Step>> ways =
                new ArrayDeque<>(List.of(graph.after(start).iterator()));
        while (!ways.isEmpty()) {
            if (!ways.element().hasNext()) {
                ways.pop();
                places.put(path.remove(path.size() - 1).to(), -1);
                continue;
            }
            Dependencies.Step step = ways.element().next();
            Integer known = places.putIfAbsent(step.to(), path.size());
            path.add(step);
            if (known == null) {
                ways.push(graph.after(step.to()).iterator());
                continue;
            }
            if (known >= 0) {
                finder.accept(path.subList(known + 1, path.size()));
            }
            path.remove(path.size() - 1);
        }
    }
}
