package org.planwright.chart;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.lanes.Concealment;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.load.LoadGraphs;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.scene.Layout;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.scene.Scene;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.view.ChartContext;
import org.planwright.chart.view.HiddenMark;
import org.planwright.chart.view.Marks;
import org.planwright.chart.view.RowHeaders;
import org.planwright.chart.view.Selection;
import org.planwright.chart.view.Showing;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.ViewState;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Trees;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.StatusDate;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** One view of a document. It belongs to the document's thread, and follows the plan until it is closed. */
public final class Chart implements ChartContext, AutoCloseable {
    private final PlanDocument document;
    private final TextMeasure measure;
    private final Clock clock;
    private final Locale locale;
    private final DateText dates;
    private final Lanes lanes;
    private final Viewport viewport;
    private final Layout layout;
    private final Selection selection;
    private final Marks marks;
    private final Showing showing;
    private final PlanListener follower = this::follow;
    private final List<Runnable> viewListeners = new ArrayList<>();
    private final List<Runnable> selectionListeners = new ArrayList<>();
    private final LoadGraphs loads = new LoadGraphs(this);
    private final List<Runnable> timetableListeners = new ArrayList<>();
    private Timetable timetable = Timetable.NONE;
    private Preview preview = Preview.NONE;
    private String hoveredId = "";
    private @Nullable Scene scene;

    public Chart(PlanDocument document, TextMeasure measure, Clock clock, Locale locale) {
        this.document = document;
        this.measure = measure;
        this.clock = clock;
        this.locale = locale;
        dates = new DateText(locale, clock);
        lanes = new Lanes(document.plan());
        showing = new Showing(this::showingChanged);
        viewport = new Viewport(document.plan(), lanes, showing, locale, this::invalidate);
        layout = new Layout(this);
        selection = new Selection(document.index(), () -> {
            invalidate();
            selectionListeners.forEach(Runnable::run);
        });
        marks = new Marks(document.plan(), () -> viewListeners.forEach(Runnable::run));
        document.addListener(follower);
    }

    @Override
    public PlanDocument document() {
        return document;
    }

    @Override
    public Lanes lanes() {
        return lanes;
    }

    @Override
    public Viewport viewport() {
        return viewport;
    }

    public Layout layout() {
        return layout;
    }

    @Override
    public Selection selection() {
        return selection;
    }

    public Marks marks() {
        return marks;
    }

    @Override
    public Showing showing() {
        return showing;
    }

    public LoadGraphs loads() {
        return loads;
    }

    /** The slack and the violated links, as they were last worked out. */
    public Timetable timetable() {
        return timetable;
    }

    public void setTimetable(Timetable latest) {
        timetable = latest;
        viewListeners.forEach(Runnable::run);
        List.copyOf(timetableListeners).forEach(Runnable::run);
    }

    /** Returns what removes the listener again. */
    public Runnable onTimetable(Runnable listener) {
        timetableListeners.add(listener);
        return () -> timetableListeners.remove(listener);
    }

    public RowHeaders headers() {
        return new RowHeaders(document.plan(), lanes, viewport);
    }

    public Navigation navigation() {
        return new Navigation(this);
    }

    public List<HiddenMark> hiddenMarks() {
        return showing.isOnPaper() ? List.of() : HiddenMark.all(lanes, viewport);
    }

    @Override
    public TextMeasure measure() {
        return measure;
    }

    /** That of text which has no font of its own. */
    @Override
    public TextLook textLook() {
        return TextLook.PLAIN
                .with(showing.options().font())
                .with(document.plan().getFont());
    }

    /** Whether this is the current cell, and has a list or a calendar to pick its value from. */
    public boolean offersPicker(Row row, TableColumn place) {
        Column column = place.column();
        return column != null
                && column == selection.column()
                && place.hasPicker()
                && selection.size() == 1
                && selection.contains(row)
                && Cells.isEditable(row, column);
    }

    @Override
    public Cells cells() {
        return new Cells(document, layout.summaries(), dates, showing.options().counting(), timetable);
    }

    /** The days of a span, counted as the user wishes. */
    @Override
    public String days(Schedule span) {
        return dates.numbers()
                .show(showing.options()
                        .counting()
                        .total(List.of(span.getTiming()), document.calendars().at(span)));
    }

    /**
     * Leaves rows out with their descendants, and marks the titles of columns; both by id. Rows added later are shown.
     */
    public void setFilter(Set<String> rowsLeftOut, Set<String> columns) {
        lanes.replace(Concealment.FILTERED, rowsLeftOut);
        showing.setFilteredColumns(columns);
    }

    private void showingChanged() {
        lanes.setSummaries(showing.isOn(Switch.SUMMARIES));
        viewport.refresh();
    }

    @Override
    public DateText dates() {
        return dates;
    }

    @Override
    public Locale locale() {
        return locale;
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    public StatusDate statusDate() {
        return StatusDate.of(document.plan(), today());
    }

    /** Empty for a task that is on time, and in a chart that is only drawn. */
    public Optional<StatusDate.Lateness> lateness(Schedule schedule) {
        return StatusDate.isFollowedIn(document.plan()) && document.index().contains(schedule)
                ? statusDate().lateness(schedule, document.plan())
                : Optional.empty();
    }

    /** The listener runs whenever the chart has to be painted again, which can be many times for one frame. */
    public void onViewChange(Runnable listener) {
        viewListeners.add(listener);
    }

    public void onSelectionChange(Runnable listener) {
        selectionListeners.add(listener);
    }

    public Scene scene() {
        Scene known = scene;
        if (known == null) {
            known = layout.scene(preview, measure);
            scene = known;
        }
        return known;
    }

    public Hit hit(Spot spot) {
        return new HitTest(this).at(spot);
    }

    public Preview preview() {
        return preview;
    }

    public void setPreview(Preview newPreview) {
        if (preview != newPreview) {
            preview = newPreview;
            invalidate();
        }
    }

    public void setHovered(@Nullable Element element) {
        String id = element == null ? "" : element.getId();
        if (!id.equals(hoveredId)) {
            hoveredId = id;
            viewListeners.forEach(Runnable::run);
        }
    }

    /** The figure that offers its link and progress handles: the one under the pointer, while nothing is dragged. */
    public List<Figure> withHandles() {
        return preview == Preview.NONE ? scene().figureOf(hoveredId).stream().toList() : List.of();
    }

    public void setFolded(Collection<Row> rows, boolean folded) {
        lanes.set(Concealment.FOLDED, rows.stream().map(Row::getId).toList(), folded);
        viewport.refresh();
    }

    public void setAllFolded(boolean folded) {
        setFolded(Trees.allRows(document.plan()).stream().filter(Rows::isParent).toList(), folded);
    }

    /** Unfolds, shows again and scrolls until the element can be seen. */
    public void reveal(Element element) {
        Element shown = element instanceof Link link ? link.getTarget() : element;
        Trees.rowOf(shown).ifPresent(row -> {
            for (EObject each = row; each instanceof Row above; each = each.eContainer()) {
                List<String> id = List.of(above.getId());
                lanes.set(Concealment.HIDDEN, id, false);
                lanes.set(Concealment.FILTERED, id, false);
                lanes.set(Concealment.FOLDED, above == row ? List.of() : id, false);
            }
            viewport.refresh();
            lanes.of(row).ifPresent(viewport::reveal);
        });
        if (shown instanceof Item item) {
            viewport.reveal(item.getTiming());
        }
    }

    /** The selected rows in chart order, without those that are concealed. */
    public List<Row> selectedRows() {
        return selection.elements(Row.class).stream()
                .filter(row -> lanes.indexOf(row) >= 0)
                .sorted(Comparator.comparingInt(lanes::indexOf))
                .toList();
    }

    /**
     * The columns of the block of cells that is selected in {@link #selectedRows}, from left to right; none for whole
     * rows.
     */
    public List<Column> selectedColumns() {
        int from = viewport.table().indexOf(selection.anchorColumn());
        int to = viewport.table().indexOf(selection.column());
        int names = viewport.table().indexOf(null);
        return from == names || to == names
                ? List.of()
                : viewport.table().columns().subList(Math.min(from, to), Math.max(from, to) + 1).stream()
                        .flatMap(place -> Stream.ofNullable(place.column()))
                        .toList();
    }

    public ViewState state() {
        return new ViewState(
                viewport.scale(),
                viewport.scrollTop(),
                viewport.presets(),
                lanes.ids(Concealment.FOLDED),
                lanes.ids(Concealment.HIDDEN),
                showing.hiddenColumns(),
                showing.switches(),
                showing.load(),
                showing.tableWidth());
    }

    public void restore(ViewState state) {
        lanes.replace(Concealment.FOLDED, state.folded());
        lanes.replace(Concealment.HIDDEN, state.hiddenRows());
        Stream.of(Switch.values())
                .forEach(each -> showing.set(each, state.switches().contains(each)));
        showing.setHiddenColumns(state.hiddenColumns());
        showing.setLoad(state.load());
        showing.setTableWidth(state.tableWidth());
        viewport.setPresets(state.presets());
        viewport.setScale(state.scale());
        viewport.setScrollTop(state.scrollTop());
    }

    /** Rows that come or go above the view must not move what the user is looking at. */
    private void follow(Delta delta) {
        List<Lane> before = Lanes.isMovedBy(delta) && viewport.scrollTop() > 0 ? viewport.visibleLanes() : List.of();
        double top = before.isEmpty() ? 0 : viewport.scrollTop();
        lanes.changed(delta);
        layout.changed(delta);
        marks.changed(delta);
        loads.changed(delta);
        before.stream()
                .filter(lane -> !delta.moved().contains(lane.row()))
                .flatMap(lane -> lanes.of(lane.row()).map(now -> now.top() - lane.top()).stream())
                .findFirst()
                .ifPresent(shift -> viewport.setScrollTop(top + shift));
        viewport.refresh();
        selection.changed(delta);
    }

    private void invalidate() {
        scene = null;
        viewListeners.forEach(Runnable::run);
    }

    @Override
    public void close() {
        document.removeListener(follower);
    }
}
