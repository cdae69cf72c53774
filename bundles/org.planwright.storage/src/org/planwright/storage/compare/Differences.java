package org.planwright.storage.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Value;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Names;
import org.planwright.model.Cell;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.storage.merge.Comparison;
import org.planwright.storage.text.Messages;

/** How two copies of a plan differ, in the units that a user thinks in. Elements are matched by id. */
public final class Differences {
    private final Side mine;
    private final Side theirs;

    private Differences(Side mine, Side theirs) {
        this.mine = mine;
        this.theirs = theirs;
    }

    /** It only reads the plans. Differences come in the order of the other copy, and then what that lacks. */
    public static List<Difference> between(Plan mine, Plan theirs) {
        return between(mine, theirs, new DateText(Locale.getDefault(Locale.Category.FORMAT)));
    }

    public static List<Difference> between(Plan mine, Plan theirs, DateText dates) {
        return new Differences(new Side(mine, dates), new Side(theirs, dates)).of(Comparison.between(mine, theirs));
    }

    /**
     * Makes the document like the other copy in the chosen respects, as one undo step.
     *
     * @throws Refusal if they cannot stand without one that was not chosen, or break a rule; nothing has changed then
     */
    public static void accept(PlanDocument document, List<Difference> chosen) {
        Acceptance.apply(document, chosen);
    }

    private List<Difference> of(List<Operation> operations) {
        List<Difference> found = new ArrayList<>();
        for (Operation operation : operations) {
            if (operation instanceof Operation.Update update) {
                found.add(changed(update, List.of(update)));
            } else if (operation instanceof Operation.Move move) {
                found.add(moved(move));
            }
        }
        wholes(operations, Operation.Create.class, theirs).forEach((id, whole) -> found.add(added(id, whole)));
        found.sort(Comparator.comparingInt(each -> theirs.rank(each.elementId())));
        wholes(operations, Operation.Delete.class, mine).forEach((id, whole) -> found.add(removed(id, whole)));
        return found;
    }

    /**
     * Creations or deletions by the element that the others come with: its subtree, and the cells of a column. A link
     * goes with a deleted end, but is a choice of its own beside a new one.
     */
    private static Map<String, List<Operation>> wholes(
            List<Operation> all, Class<? extends Operation> kind, Side having) {
        List<Operation> operations = all.stream().filter(kind::isInstance).toList();
        Map<String, String> roots = Comparison.subtreeRoots(operations);
        Map<String, List<Operation>> wholes = new LinkedHashMap<>();
        for (Operation operation : operations) {
            String root = roots.getOrDefault(operation.elementId(), "");
            Element element = having.element(root);
            if (element instanceof Cell cell) {
                root = roots.getOrDefault(cell.getColumn().getId(), root);
            } else if (element instanceof Link link && operation instanceof Operation.Delete) {
                root = roots.getOrDefault(
                        link.getSource().getId(),
                        roots.getOrDefault(link.getTarget().getId(), root));
            }
            wholes.computeIfAbsent(root, id -> new ArrayList<>()).add(operation);
        }
        return wholes;
    }

    private Difference added(String id, List<Operation> whole) {
        if (theirs.element(id) instanceof Cell cell) {
            return changed(filling(cell), whole);
        }
        return new Difference(Difference.Kind.ADDED, id, theirs.name(id), "", "", summary(theirs, id, whole), whole);
    }

    private Difference removed(String id, List<Operation> whole) {
        if (mine.element(id) instanceof Cell cell) {
            Operation.Update filling = filling(cell);
            return new Difference(
                    Difference.Kind.CHANGED,
                    id,
                    mine.name(id),
                    Names.ofField(filling.feature()),
                    mine.value(filling.feature(), filling.after()),
                    mine.value(filling.feature(), Value.DEFAULT),
                    whole);
        }
        String summary = summary(mine, id, Operation.inverse(whole));
        return new Difference(Difference.Kind.REMOVED, id, mine.name(id), "", summary, "", whole);
    }

    /** To the user a cell is always there, and only sometimes empty. */
    private static Operation.Update filling(Cell cell) {
        EAttribute value = PlanPackage.Literals.CELL__VALUE;
        return new Operation.Update(cell.getId(), value, Value.DEFAULT, Value.of(cell, value));
    }

    private static String summary(Side side, String id, List<Operation> creations) {
        Operation root = creations.stream()
                .filter(each -> each.elementId().equals(id))
                .findFirst()
                .orElseThrow();
        return side.summary((Operation.Create) root, creations.size() - 1L);
    }

    private Difference changed(Operation.Update update, List<Operation> operations) {
        return new Difference(
                Difference.Kind.CHANGED,
                update.elementId(),
                (operations.contains(update) ? mine : theirs).name(update.elementId()),
                Names.ofField(update.feature()),
                mine.value(update.feature(), update.before()),
                theirs.value(update.feature(), update.after()),
                operations);
    }

    private Difference moved(Operation.Move move) {
        return new Difference(
                Difference.Kind.MOVED,
                move.elementId(),
                mine.name(move.elementId()),
                Messages.get("compare.place"),
                mine.place(move.from()),
                theirs.place(move.to()),
                List.of(move));
    }
}
