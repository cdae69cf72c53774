package org.planwright.ui.tools.filter;

import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.planwright.core.filter.Criterion;
import org.planwright.core.filter.RowFilter;
import org.planwright.core.filter.Sorting;
import org.planwright.core.totals.Cells;
import org.planwright.model.Column;
import org.planwright.model.Row;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;

/** Commands that filter and sort rows. */
public final class FilterHandler extends SiteHandler<FilterHandler.Member> {
    enum Member {
        ANY,
        ROW_TEXT,
        COLUMN,
        VALUE,
        AGAIN,
        CLEAR_ROW_TEXT,
        CLEAR_COLUMN,
        CLEAR_ALL,
        SAVE,
        DELETE_SAVED,
        SORT,
        ASCENDING,
        DESCENDING
    }

    public FilterHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        return (switch (command) {
                    case ANY ->
                        ChartAction.toggle(
                                FilterHandler::isFiltered,
                                site -> new FilterDialog(
                                                site, Subjects.current(site).orElseGet(ActiveFilter.of(site)::firstKey))
                                        .open());
                    case ROW_TEXT -> ChartAction.always(site -> new FilterDialog(site, RowFilter.ROW_TEXT).open());
                    case COLUMN -> onColumn((site, key) -> new FilterDialog(site, key).open());
                    case VALUE ->
                        onColumn(FilterHandler::keepValues)
                                .only(site -> site.selection()
                                        .lead()
                                        .filter(Row.class::isInstance)
                                        .isPresent());
                    case AGAIN ->
                        ChartAction.when(
                                FilterHandler::isFiltered,
                                site -> ActiveFilter.of(site).apply());
                    case CLEAR_ROW_TEXT ->
                        ChartAction.when(
                                site -> isFiltered(site, RowFilter.ROW_TEXT),
                                site -> set(site, RowFilter.ROW_TEXT, Criterion.ANY));
                    case CLEAR_COLUMN ->
                        onColumn((site, key) -> set(site, key, Criterion.ANY))
                                .only(site -> Subjects.current(site)
                                        .filter(key -> isFiltered(site, key))
                                        .isPresent());
                    case CLEAR_ALL ->
                        ChartAction.when(
                                FilterHandler::isFiltered,
                                site -> ActiveFilter.of(site).set(RowFilter.NONE));
                    case SAVE ->
                        ChartAction.when(FilterHandler::isFiltered, site -> new NameDialog(site, false).open());
                    case DELETE_SAVED ->
                        ChartAction.when(
                                site -> !ActiveFilter.of(site).store().saved().isEmpty(),
                                site -> new NameDialog(site, true).open());
                    case SORT -> sorting(ChartAction.always(site -> new SortDialog(site).open()));
                    case ASCENDING, DESCENDING ->
                        sorting(onColumn((site, key) -> SortDialog.sort(
                                site.chart(),
                                key,
                                command == Member.DESCENDING,
                                Sorting.allParents(site.document().plan()))));
                })
                .inChart();
    }

    private static ChartAction sorting(ChartAction action) {
        return action.editing().only(site -> site.chart().lanes().rowCount() > 1);
    }

    private static ChartAction onColumn(BiConsumer<ChartSite, String> run) {
        return ChartAction.when(
                site -> Subjects.current(site).isPresent(),
                site -> Subjects.current(site).ifPresent(key -> run.accept(site, key)));
    }

    private static boolean isFiltered(ChartSite site) {
        return !ActiveFilter.of(site).get().isEmpty();
    }

    private static boolean isFiltered(ChartSite site, String key) {
        return ActiveFilter.of(site).get().criteria().containsKey(key);
    }

    private static void keepValues(ChartSite site, String key) {
        Column column = Subjects.column(site.chart(), key);
        Cells cells = site.chart().cells();
        set(
                site,
                key,
                Criterion.oneOf(site.chart().selectedRows().stream()
                        .map(row -> RowFilter.value(row, column, cells).text())
                        .collect(Collectors.toSet())));
    }

    private static void set(ChartSite site, String key, Criterion criterion) {
        ActiveFilter active = ActiveFilter.of(site);
        active.set(active.get().with(key, criterion));
    }
}
