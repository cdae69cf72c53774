package org.planwright.chart.view;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Delta;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.query.Projects;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** What is selected in one view. It holds ids, so it outlives undo and merging, which replace objects. */
public final class Selection {
    private final ElementIndex index;
    private final Runnable onChange;
    private final Set<String> ids = new LinkedHashSet<>();
    private boolean everything;
    private String anchorId = "";
    private String leadId = "";
    private String columnId = "";
    private String anchorColumnId = "";

    public Selection(ElementIndex index, Runnable onChange) {
        this.index = index;
        this.onChange = onChange;
    }

    public boolean contains(Element element) {
        return !ids.isEmpty() && ids.contains(element.getId());
    }

    /** In the order in which they were selected. */
    public List<Element> elements() {
        return elements(Element.class);
    }

    public <T extends Element> List<T> elements(Class<T> type) {
        return stream(type).toList();
    }

    public <T extends Element> Stream<T> stream(Class<T> type) {
        return ids.stream().flatMap(id -> index.find(id, type).stream());
    }

    /** Those that are selected, and in a project plan those of selected tasks. */
    public Stream<Schedule> schedules() {
        return stream(Element.class)
                .flatMap(each -> Projects.scheduleOf(each).stream())
                .distinct();
    }

    public int size() {
        return ids.size();
    }

    /** The element selected last, which keys act on. */
    public Optional<Element> lead() {
        return ids.contains(leadId) ? index.find(leadId) : Optional.empty();
    }

    /** Where a range of rows starts. */
    public Optional<Row> anchor() {
        return index.find(anchorId, Row.class);
    }

    /** The column of the lead row's current cell; null for its header. */
    public @Nullable Column column() {
        return (Column) index.find(columnId).orElse(null);
    }

    /** Where a block of cells starts; null where whole rows are selected. */
    public @Nullable Column anchorColumn() {
        return (Column) index.find(anchorColumnId).orElse(null);
    }

    public void set(Collection<? extends Element> elements) {
        set(elements, null, null, true);
    }

    /** For all that is shown, by which the user may mean the whole plan. */
    public void setEverything(Collection<? extends Element> elements) {
        set(elements);
        everything = true;
    }

    public boolean isEverything() {
        return everything;
    }

    public void setCell(Row row, @Nullable Column column) {
        set(List.of(row), column, column, true);
    }

    /**
     * Selects the rows, the last as the lead, and keeps the anchor. From a cell to a cell, that is a block of cells.
     */
    public void setRange(List<Row> rows, @Nullable Column column) {
        Column from = column == null ? null : anchorColumn();
        set(rows, from, from == null ? null : column, false);
    }

    private void set(
            Collection<? extends Element> elements, @Nullable Column from, @Nullable Column to, boolean newAnchor) {
        ids.clear();
        everything = false;
        elements.forEach(element -> add(element.getId()));
        anchorId = newAnchor ? leadId : anchorId;
        anchorColumnId = from == null ? "" : from.getId();
        columnId = to == null ? "" : to.getId();
        onChange.run();
    }

    /** What is picked one by one is whole rows, and no block of cells. */
    public void toggle(Element element) {
        everything = false;
        if (ids.remove(element.getId())) {
            leadId = ids.stream().reduce("", (earlier, later) -> later);
        } else {
            add(element.getId());
        }
        anchorId = leadId;
        anchorColumnId = "";
        columnId = "";
        onChange.run();
    }

    public void clear() {
        set(List.of());
    }

    private void add(String id) {
        ids.add(id);
        leadId = id;
    }

    /** Drops what left the plan, and tells of a change if selected objects were replaced. */
    public void changed(Delta delta) {
        if (delta.deleted().stream().anyMatch(this::contains)) {
            ids.removeIf(id -> index.find(id).isEmpty());
            onChange.run();
        }
    }
}
