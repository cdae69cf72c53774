package org.planwright.core.scheduling;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planwright.model.Linkable;
import org.planwright.model.Row;

/** Joins the parts of a network up, and puts each after all that it waits for. */
final class Ordering {
    private final Map<Linkable, Node> entries;
    private final Map<Linkable, Node> exits = new IdentityHashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    Ordering(Network network) {
        entries = new IdentityHashMap<>(network.members.size() + network.groups.size());
        for (Network.Group group : network.groups.values()) {
            entries.put(group.row(), added(new Node(null, false, group.calendar())));
            exits.put(group.row(), added(new Node(null, true, group.calendar())));
        }
        for (Network.Group group : network.groups.values()) {
            nest(group.parent(), entries.get(group.row()), exits.get(group.row()));
        }
        for (Network.Member member : network.members) {
            Node node = added(new Node(member.task(), false, member.task().calendar()));
            entries.put(member.task().schedule(), node);
            nest(member.parent(), node, node);
        }
        for (Network.Dependency dependency : network.dependencies) {
            Node from = entries.get(dependency.source());
            Node to = entries.get(dependency.target());
            if (from != null && to != null) {
                (from.task == null ? exits.get(dependency.source()) : from).leadTo(to, dependency);
            }
        }
    }

    private Node added(Node node) {
        nodes.add(node);
        return node;
    }

    private void nest(@Nullable Row parent, Node entry, Node exit) {
        if (parent != null) {
            entries.get(parent).leadTo(entry, null);
            if (exit.isSpan()) {
                exit.leadTo(exits.get(parent), null);
            }
        }
    }

    /** What is in or behind a cycle is left out. Only a change that is about to be refused has one. */
    List<Node> sorted() {
        List<Node> order =
                nodes.stream().filter(node -> node.waiting == 0).collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < order.size(); i++) {
            order.get(i).place = i;
            for (Node.Edge edge = order.get(i).lastOut; edge != null; edge = edge.previousOut()) {
                if (--edge.to().waiting == 0) {
                    order.add(edge.to());
                }
            }
        }
        return order;
    }
}
