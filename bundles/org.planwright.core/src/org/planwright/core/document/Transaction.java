package org.planwright.core.document;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.change.Ids;
import org.planwright.core.change.Operation;
import org.planwright.model.Element;
import org.planwright.model.Plan;

/** Turns what a journal saw into a finished change, or takes it all back. */
final class Transaction {
    private final Plan plan;
    private final ElementIndex index;
    private final Journal journal = new Journal();
    private final Set<Element> created = new LinkedHashSet<>();
    private final Set<Element> deleted = new LinkedHashSet<>();
    private final Set<Element> relocated = new LinkedHashSet<>();
    private final Set<Element> reindexed = new HashSet<>();

    /** The same difference twice: for other copies of the plan, and for the objects of this one. */
    record Result(List<Operation> operations, Delta delta) {}

    Transaction(Plan plan, ElementIndex index) {
        this.plan = plan;
        this.index = index;
    }

    Journal journal() {
        return journal;
    }

    /**
     * Completes deletions, updates the index and checks the rules. After an exception, call {@link #rollBack}.
     *
     * @param following the calendars from before the transaction, if anything is to follow from it by itself
     */
    Result finish(List<Rule> rules, @Nullable Calendars following) {
        do {
            classify();
        } while (dropReferencesToDeleted());
        if (following != null) {
            TaskUpkeep upkeep = new TaskUpkeep(plan, index, journal);
            upkeep.shareNames();
            if (upkeep.noteDropped(deleted)) {
                classify();
            }
        }
        for (Element element : created) {
            if (element.getId() == null) {
                element.setId(Ids.random());
            }
        }
        updateIndex();
        if (following != null && plan.isAutomatic()) {
            new AutomaticMoves(plan, index, journal)
                    .make(
                            following,
                            created,
                            Stream.of(created, deleted, relocated)
                                    .flatMap(Set::stream)
                                    .toList());
        }
        Result result = new NetEffect(journal, index, created, deleted, relocated).compute();
        rules.forEach(rule -> rule.check(result.delta(), index));
        return result;
    }

    private void classify() {
        created.clear();
        deleted.clear();
        relocated.clear();
        for (Element element : journal.relocated()) {
            boolean known = index.contains(element);
            if (!Trees.isInside(element, plan)) {
                collect(element, deleted, true);
            } else if (known) {
                relocated.add(element);
            } else {
                collect(element, created, false);
            }
        }
    }

    private void collect(Element root, Set<Element> into, boolean known) {
        if (!into.contains(root)) {
            Trees.walk(root, element -> {
                if (index.contains(element) == known) {
                    into.add(element);
                }
            });
        }
    }

    /** What cannot stand without a deleted element goes with it; other references just let go. */
    private boolean dropReferencesToDeleted() {
        Set<Element> doomed = new LinkedHashSet<>();
        for (Element target : deleted) {
            for (Element referrer : index.referrers(target)) {
                if (!deleted.contains(referrer) && !letGo(referrer, target)) {
                    doomed.add(referrer);
                }
            }
        }
        Trees.detach(doomed);
        return !doomed.isEmpty();
    }

    /** False if the referrer cannot do without the target. */
    private boolean letGo(Element referrer, Element target) {
        for (EReference reference : index.referencesOf(referrer)) {
            List<Element> targets = ElementIndex.targets(referrer.eGet(reference));
            if (targets.contains(target)) {
                if (targets.size() <= reference.getLowerBound()) {
                    return false;
                }
                EcoreUtil.remove(referrer, reference, target);
            }
        }
        return true;
    }

    private void updateIndex() {
        reindexed.addAll(deleted);
        journal.touchedFields().stream()
                .filter(slot -> slot.feature() instanceof EReference)
                .forEach(slot -> reindexed.add(slot.owner()));
        reindexed.forEach(
                element -> index.removeReferences(element, reference -> journal.contentBefore(element, reference)));
        // New ids go in first, so that one freed by this very transaction still counts as taken.
        created.forEach(index::add);
        deleted.forEach(index::remove);
        created.forEach(index::addReferences);
        reindexed.stream().filter(index::contains).forEach(index::addReferences);
    }

    /** Restores the plan and the index, however far {@link #finish} came. */
    void rollBack() {
        for (Element element : created) {
            index.removeReferences(element, element::eGet);
            index.remove(element);
        }
        reindexed.forEach(element -> index.removeReferences(element, element::eGet));
        journal.rollBack();
        deleted.stream().filter(element -> !index.contains(element)).forEach(index::add);
        reindexed.forEach(index::addReferences);
    }
}
