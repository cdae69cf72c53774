package org.planwright.core.document;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.planwright.core.text.Messages;
import org.planwright.core.text.Names;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;

/** Refuses dependencies that wait for each other. The search keeps its own stack, as chains can be very long. */
final class DependencyCycles implements Rule {
    private static final int NAMED_MEMBERS = 8;

    private record Visit(Linkable node, Iterator<Element> referrers) {}

    @Override
    public void check(Collection<Element> edited, ElementIndex index) {
        // True while a node is on the path, false once all that follows it is known to be free of cycles.
        Map<Linkable, Boolean> onPath = new IdentityHashMap<>();
        for (Element element : edited) {
            if (element instanceof Link link && link.getType() != LinkType.NONE) {
                if (link.getSource() instanceof Memo || link.getTarget() instanceof Memo) {
                    throw new Refusal(Messages.get("rule.memoDependency"));
                }
                if (!onPath.containsKey(link.getSource())) {
                    search(link.getSource(), index, onPath);
                }
            }
        }
    }

    private static void search(Linkable start, ElementIndex index, Map<Linkable, Boolean> onPath) {
        Deque<Visit> path = new ArrayDeque<>();
        path.addLast(new Visit(start, index.referrers(start).iterator()));
        onPath.put(start, true);
        while (!path.isEmpty()) {
            Visit visit = path.getLast();
            if (!visit.referrers().hasNext()) {
                onPath.put(path.removeLast().node(), false);
            } else if (visit.referrers().next() instanceof Link link
                    && link.getSource() == visit.node()
                    && link.getType() != LinkType.NONE) {
                Linkable next = link.getTarget();
                Boolean known = onPath.putIfAbsent(next, true);
                if (known == null) {
                    path.addLast(new Visit(next, index.referrers(next).iterator()));
                } else if (known) {
                    throw cycle(path, next);
                }
            }
        }
    }

    private static Refusal cycle(Deque<Visit> path, Linkable first) {
        List<Linkable> members =
                path.stream().map(Visit::node).dropWhile(node -> node != first).toList();
        String named = members.stream().limit(NAMED_MEMBERS).map(Names::of).collect(Collectors.joining(" → "));
        return new Refusal(Messages.get(
                "rule.cycle", named + (members.size() > NAMED_MEMBERS ? " → … → " : " → ") + Names.of(first)));
    }
}
