package org.planwright.exchange.assembly;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.planwright.core.scheduling.CycleSearch;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.scheduling.Dependencies.End;
import org.planwright.model.Link;
import org.planwright.model.Linkable;

/** Finds links without which the rest have no cycle. */
final class Cycles {
    private Cycles() {}

    /** The last link of each cycle that a search meets which starts at the sources in their order. */
    static Set<Link> closing(List<Linkable> sources, Map<Linkable, List<Link>> outgoing) {
        Set<Link> closing = new HashSet<>();
        Dependencies graph = new Dependencies(source -> outgoing.getOrDefault(source, List.of()).stream()
                .filter(link -> !closing.contains(link))
                .toList());
        // A cycle that the tree closes loses a link further back, which can hide another cycle from that search.
        for (int known = -1; known < closing.size(); ) {
            known = closing.size();
            CycleSearch search = new CycleSearch(graph, cycle -> closing.add(lastLink(cycle)));
            sources.forEach(source -> search.from(End.exit(source)));
        }
        return closing;
    }

    private static Link lastLink(List<Dependencies.Step> cycle) {
        Link link = cycle.get(cycle.size() - 1).link();
        return link == null ? lastLink(cycle.subList(0, cycle.size() - 1)) : link;
    }
}
