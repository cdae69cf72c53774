package org.planwright.core.document;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.BaselineDates;
import org.planwright.model.DroppedTask;
import org.planwright.model.Element;
import org.planwright.model.HolidayRule;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** The rules that every plan keeps. */
public final class Invariants {
    private Invariants() {}

    static List<Rule> all() {
        return Stream.concat(
                        Stream.<Rule>of(new AttributeLimits(), Invariants::check, new DependencyCycles()),
                        Aspect.INSTALLED.stream())
                .toList();
    }

    private static void check(Collection<Element> edited, ElementIndex index) {
        Limits.checkElements(index.size());
        Set<Row> measured = new HashSet<>();
        for (Element element : edited) {
            checkReferences(element, index);
            if (element instanceof Item item) {
                checkItem(item);
            } else if (element instanceof Row row && !measured.contains(row)) {
                checkLevels(row, level(row), measured);
            } else if (element instanceof Link link && link.getSource() == link.getTarget()) {
                throw new Refusal(Messages.get("rule.linkToItself", Names.of(link.getSource())));
            } else if (element instanceof Plan plan) {
                checkDisplayPeriod(plan);
            } else if (element instanceof HolidayRule rule) {
                checkRule(rule);
            } else if (element instanceof BaselineDates dates) {
                checkTiming(dates.getTiming(), dates);
            } else if (element instanceof DroppedTask task) {
                checkTiming(task.getTiming(), task);
            }
        }
    }

    private static void checkDisplayPeriod(Plan plan) {
        if (plan.getDisplayStart() != null
                && plan.getDisplayEnd() != null
                && plan.getDisplayEnd().isBefore(plan.getDisplayStart())) {
            throw new Refusal(Messages.get("rule.displayPeriod"));
        }
    }

    private static void checkReferences(Element element, ElementIndex index) {
        for (EReference reference : index.referencesOf(element)) {
            List<Element> targets = ElementIndex.targets(element.eGet(reference));
            boolean complete = targets.size() >= reference.getLowerBound();
            for (Element target : targets) {
                complete &= index.contains(target);
            }
            if (!complete) {
                throw new Refusal(Messages.get("rule.missingField", Names.of(element), reference.getName()));
            }
        }
    }

    private static int level(Row row) {
        return row.eContainer() instanceof Row parent ? level(parent) + 1 : 1;
    }

    private static void checkLevels(Row row, int level, Set<Row> measured) {
        if (level > Limits.ROW_LEVELS) {
            throw Limits.tooDeep();
        }
        if (row.eIsSet(PlanPackage.Literals.ROW__ROWS) && measured.add(row)) {
            row.getRows().forEach(child -> checkLevels(child, level + 1, measured));
        }
    }

    /**
     * Refuses dates and progress that the end of the transaction would refuse, for those who can say more of the cause.
     */
    public static void checkItem(Item item) {
        checkTiming(item.getTiming(), item);
        if (item instanceof Schedule schedule) {
            Integer progress = schedule.getProgress();
            if (progress != null && (progress < 0 || progress > 100)) {
                throw new Refusal(Messages.get("rule.progress", Names.of(item), progress));
            }
            if (schedule.getActualStart() != null
                    && schedule.getActualEnd() != null
                    && schedule.getActualEnd().isBefore(schedule.getActualStart())) {
                throw new Refusal(Messages.get("rule.actualEndBeforeStart", Names.of(item)));
            }
        }
    }

    /** Like {@link #checkItem}. */
    public static void checkRule(HolidayRule rule) {
        if (rule.getFirst() != null && rule.getLast() != null && rule.getLast().isBefore(rule.getFirst())) {
            throw new Refusal(Messages.get("rule.validity", Names.of(rule)));
        }
    }

    private static void checkTiming(Timing timing, Element owner) {
        Limits.checkYear(timing.firstDay());
        if (!timing.isPoint() && !timing.finish().isAfter(timing.start())) {
            throw new Refusal(Messages.get("rule.endBeforeStart", Names.of(owner)));
        }
        AttributeLimits.checkTime(timing.finish());
    }
}
