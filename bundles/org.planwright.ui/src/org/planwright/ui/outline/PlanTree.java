package org.planwright.ui.outline;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;
import org.planwright.core.query.Rows;
import org.planwright.model.Element;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Rows under their parents, each with its schedules and memos. A task is one entry, that of its row. */
final class PlanTree implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object plan) {
        return ((Plan) plan).getRows().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        return parent instanceof Row row
                ? Stream.<List<? extends Element>>of(
                                Rows.task(row).isPresent() ? List.of() : row.getSchedules(),
                                row.getMemos(),
                                row.getRows())
                        .flatMap(List::stream)
                        .toArray()
                : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
        return element instanceof Element child ? child.eContainer() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return element instanceof Row row
                && row.eContents().stream().anyMatch(each -> each instanceof Linkable part && entryOf(part) == part);
    }

    static Linkable entryOf(Linkable element) {
        return element instanceof Schedule schedule && Rows.isTask(schedule) ? (Row) schedule.eContainer() : element;
    }
}
