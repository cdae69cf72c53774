package org.planwright.core.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.planwright.core.query.Rows;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/**
 * The graph that dependencies and the tree of rows make together. What leads into a parent row leads to all schedules
 * under it, and they all lead to what follows that row.
 *
 * @param links gives those that start or end at an element
 */
public record Dependencies(Function<Linkable, List<Link>> links) {
    /** A schedule, or one of the two sides of a parent row: where links arrive, and its exit. */
    public record End(Linkable element, boolean exit) {
        public static End entry(Linkable element) {
            return new End(element, false);
        }

        public static End exit(Linkable element) {
            return new End(element, element instanceof Row);
        }
    }

    /** A way on. The link is null for one that the tree makes. */
    public record Step(End to, @Nullable Link link) {}

    public static boolean isDependency(Link link) {
        return link.getType() != LinkType.NONE
                && link.getSource() != null
                && link.getTarget() != null
                && !isMemo(link.getSource())
                && !isMemo(link.getTarget());
    }

    /** Sooner told than by {@code instanceof}, which searches all the interfaces of a schedule in vain. */
    private static boolean isMemo(Linkable end) {
        return end.eClass() == PlanPackage.Literals.MEMO;
    }

    public List<Link> into(Linkable target) {
        return links.apply(target).stream()
                .filter(link -> link.getTarget() == target && isDependency(link))
                .toList();
    }

    public List<Step> after(End end) {
        List<Step> steps = new ArrayList<>(2);
        if (end.element() instanceof Row row && !end.exit()) {
            for (Row child : row.getRows()) {
                child.getSchedules().forEach(schedule -> steps.add(new Step(End.entry(schedule), null)));
                if (Rows.isParent(child)) {
                    steps.add(new Step(End.entry(child), null));
                }
            }
            // So that a cycle through a row is one before anything is under it.
            steps.add(new Step(End.exit(row), null));
            return steps;
        }
        for (Link link : links.apply(end.element())) {
            if (link.getSource() == end.element() && isDependency(link)) {
                steps.add(new Step(End.entry(link.getTarget()), link));
            }
        }
        Optional<Row> parent = above(end.element());
        if (parent.isPresent()) {
            steps.add(new Step(End.exit(parent.get()), null));
        }
        return steps;
    }

    /** The nearest row whose summary covers the element. That of a schedule's own row does not. */
    public static Optional<Row> above(Linkable element) {
        EObject row = element.eClass() == PlanPackage.Literals.ROW ? element : element.eContainer();
        return row != null && row.eContainer() instanceof Row parent ? Optional.of(parent) : Optional.empty();
    }

    /** All such rows, from the nearest up. */
    public static Stream<Row> allAbove(Linkable element) {
        return Stream.iterate(above(element), Optional::isPresent, row -> above(row.orElseThrow()))
                .map(Optional::orElseThrow);
    }

    /** Those in the rows under a row, in chart order. */
    public static Stream<Schedule> under(Row row) {
        return row.getRows().stream()
                .flatMap(child -> Stream.concat(
                        child.getSchedules().stream(), Rows.isParent(child) ? under(child) : Stream.empty()));
    }

    /** A dependency on a row that has lost its children binds nothing, until the row has some again. */
    public static boolean binds(Link link) {
        return isDependency(link)
                && Stream.of(link.getSource(), link.getTarget())
                        .noneMatch(end -> end instanceof Row row && !Rows.isParent(row));
    }
}
