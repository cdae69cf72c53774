package org.planwright.core.document;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.planwright.core.scheduling.CycleSearch;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.scheduling.Dependencies.End;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Refuses dependencies that wait for each other, also by way of a parent row. */
final class DependencyCycles implements Rule {
    private static final int NAMED_MEMBERS = 8;

    @Override
    public void check(Collection<Element> edited, ElementIndex index) {
        CycleSearch search = new CycleSearch(new Dependencies(index::links), cycle -> {
            throw refusal(cycle);
        });
        for (Element element : edited) {
            if (element instanceof Link link && link.getType() != LinkType.NONE) {
                if (link.getSource() instanceof Memo || link.getTarget() instanceof Memo) {
                    throw new Refusal(Messages.get("rule.memoDependency"));
                }
                search.from(End.exit(link.getSource()));
            } else if (element instanceof Schedule schedule && isUnderLinks(schedule, index)) {
                search.from(End.entry(schedule));
            } else if (element instanceof Row row && isUnderLinks(row, index)) {
                search.from(End.entry(row));
                row.getSchedules().forEach(schedule -> search.from(End.entry(schedule)));
            }
        }
    }

    /** Dates and texts close no cycle. */
    @Override
    public void check(Delta delta, ElementIndex index) {
        if (delta.features().stream()
                .anyMatch(feature -> feature instanceof EReference || feature == PlanPackage.Literals.LINK__TYPE)) {
            check(delta.edited(), index);
        }
    }

    /** Only there can a move close a cycle. */
    private static boolean isUnderLinks(Linkable element, ElementIndex index) {
        Row row = Dependencies.above(element).orElse(null);
        return row != null && (!index.links(row).isEmpty() || isUnderLinks(row, index));
    }

    private static Refusal refusal(List<Dependencies.Step> cycle) {
        Linkable first = cycle.get(cycle.size() - 1).to().element();
        List<Linkable> members = Stream.concat(
                        Stream.of(first), cycle.stream().map(step -> step.to().element()))
                .distinct()
                .toList();
        String named = members.stream().limit(NAMED_MEMBERS).map(Names::of).collect(Collectors.joining(" → "));
        return new Refusal(Messages.get(
                "rule.cycle", named + (members.size() > NAMED_MEMBERS ? " → … → " : " → ") + Names.of(first)));
    }
}
