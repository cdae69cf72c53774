package org.planwright.core.scheduling;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
            node.finished = member.finished();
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

    /**
     * Keeps to the order of the plan as far as the links allow, because a large network is much slower when its nodes
     * are not visited as they lie in memory. What is in or behind a cycle is left out. Only a change that is about to
     * be refused has one.
     */
    List<Node> sorted() {
        List<Node> order = new ArrayList<>(nodes.size());
        int place = 0;
        for (Node node : nodes) {
            node.due = true;
            if (node.waiting == 0) {
                order.add(node);
            }
            for (; place < order.size(); place++) {
                order.get(place).place = place;
                for (Node.Edge edge = order.get(place).lastOut; edge != null; edge = edge.previousOut()) {
                    if (--edge.to().waiting == 0 && edge.to().due) {
                        order.add(edge.to());
                    }
                }
            }
        }
        return order;
    }
}
