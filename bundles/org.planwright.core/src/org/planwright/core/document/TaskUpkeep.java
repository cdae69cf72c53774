package org.planwright.core.document;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.planwright.core.change.Ids;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.model.BaselineDates;
import org.planwright.model.DroppedTask;
import org.planwright.model.Element;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.PlanFactory;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Adds to a transaction what follows from it for tasks, whichever way the edit came. */
record TaskUpkeep(Plan plan, ElementIndex index, Journal journal) {

    /** A task has one name, which its row and its bar share. A drawn chart may name a bar apart from its row. */
    void shareNames() {
        for (Slot slot : List.copyOf(journal.touchedFields())) {
            if (slot.feature() == PlanPackage.Literals.LINKABLE__TEXT) {
                Linkable renamed = (Linkable) slot.owner();
                Trees.rowOf(renamed).ifPresent(row -> Rows.onlyBar(row).ifPresent(bar -> share(renamed, row, bar)));
            }
        }
    }

    private void share(Linkable renamed, Row row, Schedule bar) {
        Linkable other = renamed == row ? bar : row;
        String before =
                (String) Objects.requireNonNull(journal.contentBefore(renamed, PlanPackage.Literals.LINKABLE__TEXT));
        boolean together = before.isEmpty()
                ? Projects.isProject(plan) && (renamed == bar || bar.getText().isEmpty())
                : before.equals(other.getText());
        // Clearing a bar's text takes its label away, and leaves the task its name.
        boolean counts = renamed == row || renamed == bar && !bar.getText().isEmpty();
        if (together
                && counts
                && !journal.touchedFields().contains(new Slot(other, PlanPackage.Literals.LINKABLE__TEXT))) {
            other.setText(renamed.getText());
        }
    }

    /** The baselines of a project remember their tasks that were deleted. Returns whether there were any. */
    boolean noteDropped(Collection<Element> deleted) {
        boolean any = false;
        for (Element element : Projects.isProject(plan) ? deleted : List.<Element>of()) {
            if (element instanceof BaselineDates dates
                    && dates.eContainer() instanceof Schedule task
                    && dates.getBaseline().eContainer() == plan) {
                String id = Ids.ofDropped(dates.getId());
                if (index.find(id).isEmpty()) {
                    DroppedTask dropped = PlanFactory.eINSTANCE.createDroppedTask();
                    dropped.setId(id);
                    dropped.setName(Rows.nameOf(task));
                    dropped.setTiming(dates.getTiming());
                    Trees.attach(
                            dates.getBaseline().getDropped(),
                            dates.getBaseline().getDropped().size(),
                            List.of(dropped));
                    any = true;
                }
            }
        }
        return any;
    }
}
