package org.planwright.core.whole;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.DayRange;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Plan;

/** Deletes and extracts what lies in a period. A memo counts where it starts. */
public final class Periods {
    private Periods() {}

    /** What {@link #delete} removes. */
    public static List<Item> inside(Plan plan, DayRange period) {
        return Trees.allItems(plan).stream()
                .filter(item -> period.contains(item.getTiming().firstDay()) && period.contains(lastDay(item)))
                .toList();
    }

    /** What {@link #extract} takes. */
    public static List<Item> touching(Plan plan, DayRange period) {
        return Trees.allItems(plan).stream()
                .filter(item -> touches(item, period))
                .toList();
    }

    private static boolean touches(Item item, DayRange period) {
        return period.touches(item.getTiming().firstDay(), lastDay(item));
    }

    private static LocalDate lastDay(Item item) {
        return item instanceof Memo
                ? item.getTiming().firstDay()
                : item.getTiming().lastDay();
    }

    /** Removes the schedules that lie wholly inside, the memos, and their links. */
    public static void delete(PlanDocument document, DayRange period, DateText dates) {
        document.edit(
                Messages.get("change.deletePeriod", period.describe(dates)),
                () -> Trees.detach(inside(document.plan(), period)));
    }

    /** Refuses a period that would make an extract a mere copy. */
    public static void checkBounded(DayRange period) {
        if (period.equals(DayRange.ALL)) {
            throw new Refusal(Messages.get("period.unbounded"));
        }
    }

    /** A new plan with the same rows and columns, the items that touch the period, and the links with both ends. */
    public static Plan extract(Plan original, DayRange period) {
        checkBounded(period);
        Plan plan = Templates.freshCopy(original);
        Trees.detach(Trees.allItems(plan).stream()
                .filter(item -> !touches(item, period))
                .toList());
        Trees.detach(plan.getLinks().stream()
                .filter(link -> link.getSource().eContainer() == null
                        || link.getTarget().eContainer() == null)
                .toList());
        return plan;
    }

    /** Removes the items that an extract has. One that has been edited since stays, and a notice says so. */
    public static void removeExtracted(PlanDocument document, Plan extract) {
        List<Item> same = new ArrayList<>();
        List<Item> edited = new ArrayList<>();
        for (Item copy : Trees.allItems(extract)) {
            document.index()
                    .find(copy.getId(), Item.class)
                    .ifPresent(item -> (EcoreUtil.equals(item, copy) ? same : edited).add(item));
        }
        document.edit(Messages.get("change.extract", Names.of(same)), () -> Trees.detach(same));
        if (!edited.isEmpty()) {
            document.notice(Messages.get("period.edited", Names.of(edited)));
        }
    }
}
