package org.planwright.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Task;
import org.planwright.core.totals.Due;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/**
 * What becomes of the bars of rows that get their first child, within one edit. In a project plan a task that is only
 * dates turns into a phase, which takes over its links. Any other bar stays in view.
 */
final class NewParents {
    private final PlanDocument document;
    private final List<Schedule> yielding = new ArrayList<>();

    NewParents(PlanDocument document) {
        this.document = document;
    }

    /** Before the child arrives. */
    void expectChild(Element parent) {
        if (parent instanceof Row row
                && !Rows.isParent(row)
                && !row.getSchedules().isEmpty()) {
            Optional<Schedule> plain =
                    Rows.task(row).filter(task -> Projects.isProject(document.plan()) && isOnlyDates(task));
            plain.ifPresent(yielding::add);
            row.setSummary(plain.isPresent());
        }
    }

    private static boolean isOnlyDates(Schedule task) {
        return !Task.stays(task)
                && !Due.isTracked(task)
                && task.getNotes().isEmpty()
                && task.getDocuments().isEmpty()
                && task.getExtensions().isEmpty();
    }

    /** After all children have arrived. A link between a phase and what is now inside it has no meaning, and goes. */
    void settle() {
        for (Schedule task : yielding) {
            Row phase = (Row) task.eContainer();
            for (Link link : document.index().links(task)) {
                boolean leaves = link.getSource() == task;
                if (!EcoreUtil.isAncestor(phase, leaves ? link.getTarget() : link.getSource())) {
                    link.eSet(leaves ? PlanPackage.Literals.LINK__SOURCE : PlanPackage.Literals.LINK__TARGET, phase);
                }
            }
        }
        Trees.detach(yielding);
    }
}
