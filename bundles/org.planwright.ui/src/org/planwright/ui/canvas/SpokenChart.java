package org.planwright.ui.canvas;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.RowHeaders;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Row;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/**
 * The chart for screen readers: a list of the rows, schedules and memos in view. What the keyboard or the mouse has
 * selected last has the focus.
 */
public final class SpokenChart extends AccessibleControlAdapter {
    private final Control canvas;
    private final Chart chart;
    private final Map<Element, Entry> numbered = new HashMap<>();
    private int nextChild;
    private String lastSpoken = "";
    private @Nullable List<Entry> known;

    private record Entry(int child, Element element, String name, Box box) {}

    SpokenChart(Control canvas, Chart chart) {
        this.canvas = canvas;
        this.chart = chart;
        chart.onViewChange(() -> known = null);
        canvas.getAccessible().addAccessibleControlListener(this);
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name(event.childID)));
    }

    /** The names of all that is in view: the rows, then what is drawn in them. */
    public List<String> names() {
        return entries().stream().map(Entry::name).toList();
    }

    /** What a screen reader was last told of the selection. */
    public String lastSpoken() {
        return lastSpoken;
    }

    /** Moves the reader's focus if the selection has become another, or has changed. */
    void follow() {
        String now = chart.selection().lead().map(this::name).orElse("");
        if (!now.equals(lastSpoken)) {
            lastSpoken = now;
            if (canvas.isFocusControl()) {
                canvas.getAccessible().setFocus(focus());
            }
        }
    }

    private List<Entry> entries() {
        List<Entry> entries = known;
        if (entries == null) {
            Map<Element, Box> places = new LinkedHashMap<>();
            RowHeaders headers = chart.headers();
            chart.scene().lanes().forEach(lane -> places.put(lane.row(), headers.cell(lane)));
            chart.scene().figures().stream()
                    .filter(figure -> figure.element() instanceof Item)
                    .forEach(figure -> places.put(figure.element(), figure.box()));
            chart.selection()
                    .lead()
                    .ifPresent(lead -> places.putIfAbsent(lead, chart.viewport().canvas()));
            entries = places.entrySet().stream()
                    .map(place -> entry(place.getKey(), place.getValue()))
                    .toList();
            numbered.clear();
            entries.forEach(entry -> numbered.put(entry.element(), entry));
            known = entries;
        }
        return entries;
    }

    /** A reader remembers the name of each child, so a new name needs a new number. */
    private Entry entry(Element element, Box box) {
        String name = name(element);
        Entry before = numbered.get(element);
        return new Entry(
                before != null && before.name().equals(name) ? before.child() : nextChild++, element, name, box);
    }

    private Optional<Entry> entry(int child) {
        return entries().stream().filter(entry -> entry.child() == child).findFirst();
    }

    private int child(Predicate<Entry> test) {
        return entries().stream()
                .filter(test)
                .mapToInt(Entry::child)
                .findFirst()
                .orElse(ACC.CHILDID_SELF);
    }

    private int focus() {
        return chart.selection()
                .lead()
                .map(lead -> child(entry -> entry.element() == lead))
                .orElse(ACC.CHILDID_SELF);
    }

    private String name(int child) {
        return entry(child).map(Entry::name).orElse(Messages.get("chart.name"));
    }

    private String name(Element element) {
        if (!(element instanceof Row row)) {
            return Terms.describe(element, chart.dates()).replace("\n", ", ");
        }
        Column column = chart.selection().column();
        if (column != null && chart.selection().contains(row)) {
            return Messages.get(
                    "spoken.cell",
                    Terms.name(row),
                    column.getTitle(),
                    chart.cells().text(row, column));
        }
        String name = Messages.get(
                "spoken.row",
                Terms.name(row),
                chart.lanes().of(row).map(Lane::depth).orElse(0) + 1);
        return chart.lanes().isFolded(row) ? Messages.get("spoken.folded", name) : name;
    }

    @Override
    public void getChildCount(AccessibleControlEvent event) {
        event.detail = entries().size();
    }

    @Override
    public void getChildren(AccessibleControlEvent event) {
        event.children = entries().stream().map(Entry::child).toArray();
    }

    @Override
    public void getChildAtPoint(AccessibleControlEvent event) {
        Point point = canvas.toControl(event.x, event.y);
        event.childID = child(entry -> entry.box().contains(new Spot(point.x, point.y)));
    }

    @Override
    public void getLocation(AccessibleControlEvent event) {
        Box box = entry(event.childID).map(Entry::box).orElse(chart.viewport().bounds());
        Point corner = canvas.toDisplay((int) box.left(), (int) box.top());
        event.x = corner.x;
        event.y = corner.y;
        event.width = (int) box.width();
        event.height = (int) box.height();
    }

    @Override
    public void getRole(AccessibleControlEvent event) {
        event.detail = event.childID == ACC.CHILDID_SELF ? ACC.ROLE_LIST : ACC.ROLE_LISTITEM;
    }

    @Override
    public void getState(AccessibleControlEvent event) {
        boolean selected = entry(event.childID)
                .filter(entry -> chart.selection().contains(entry.element()))
                .isPresent();
        event.detail = ACC.STATE_FOCUSABLE
                | (event.childID == ACC.CHILDID_SELF ? 0 : ACC.STATE_SELECTABLE)
                | (selected ? ACC.STATE_SELECTED : 0)
                | (canvas.isFocusControl() && event.childID == focus() ? ACC.STATE_FOCUSED : 0);
    }

    @Override
    public void getFocus(AccessibleControlEvent event) {
        event.childID = canvas.isFocusControl() ? focus() : ACC.CHILDID_NONE;
    }

    @Override
    public void getSelection(AccessibleControlEvent event) {
        event.childID = chart.selection().size() == 0 ? ACC.CHILDID_NONE : focus();
    }
}
