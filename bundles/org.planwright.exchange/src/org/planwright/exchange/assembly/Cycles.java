package org.planwright.exchange.assembly;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.planwright.model.Link;
import org.planwright.model.Linkable;

/** Finds links without which the rest have no cycle. The search keeps its own stack, as chains can be very long. */
final class Cycles {
    private record Visit(Linkable node, Iterator<Link> links) {}

    private Cycles() {}

    /** The links that lead back to something on the path, in a search that starts at the sources in their order. */
    static Set<Link> closing(List<Linkable> sources, Map<Linkable, List<Link>> outgoing) {
        Set<Link> closing = new HashSet<>();
        Set<Linkable> seen = new HashSet<>();
        Set<Linkable> onPath = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        Consumer<Linkable> enter = node -> {
            if (seen.add(node)) {
                onPath.add(node);
                path.push(new Visit(node, outgoing.getOrDefault(node, List.of()).iterator()));
            }
        };
        for (Linkable source : sources) {
            enter.accept(source);
            while (!path.isEmpty()) {
                Iterator<Link> links = path.element().links();
                if (!links.hasNext()) {
                    onPath.remove(path.pop().node());
                    continue;
                }
                Link link = links.next();
                if (onPath.contains(link.getTarget())) {
                    closing.add(link);
                } else {
                    enter.accept(link.getTarget());
                }
            }
        }
        return closing;
    }
}
