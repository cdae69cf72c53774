package org.planwright.chart.view;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planwright.model.ColourRule;
import org.planwright.model.Column;

/** What one view shows of a plan, apart from its rows and its period. None of it is part of the plan. */
public final class Showing {
    /** Stands for the row headers among the ids of columns. */
    public static final String HEADERS = "";

    private final Runnable onChange;
    private final Set<Switch> switches = EnumSet.copyOf(Switch.usual());
    private Set<String> hiddenColumns = Set.of();
    private Set<String> filteredColumns = Set.of();
    private List<ColourRule> legend = List.of();
    private ChartOptions options = ChartOptions.USUAL;
    private LoadSettings load = LoadSettings.USUAL;
    private ProgressLine progressLine = ProgressLine.USUAL;
    private double tableWidth;
    private boolean lineOpen;
    private boolean onPaper;

    public Showing(Runnable onChange) {
        this.onChange = onChange;
    }

    public boolean isOn(Switch which) {
        return switches.contains(which);
    }

    public Set<Switch> switches() {
        return Set.copyOf(switches);
    }

    public void set(Switch which, boolean on) {
        if (on ? switches.add(which) : switches.remove(which)) {
            onChange.run();
        }
    }

    /** Their ids. */
    public Set<String> hiddenColumns() {
        return hiddenColumns;
    }

    public void setHiddenColumns(Set<String> ids) {
        hiddenColumns = Set.copyOf(ids);
        onChange.run();
    }

    /** Whether the title carries the mark of a filter. The column is null for the row headers. */
    public boolean isFiltered(@Nullable Column column) {
        return filteredColumns.contains(column == null ? HEADERS : column.getId());
    }

    public void setFilteredColumns(Set<String> ids) {
        filteredColumns = Set.copyOf(ids);
        onChange.run();
    }

    public List<ColourRule> legend() {
        return legend;
    }

    public void setLegend(List<ColourRule> rules) {
        if (!legend.equals(rules)) {
            legend = List.copyOf(rules);
            onChange.run();
        }
    }

    /** On paper, what only invites a click is left out. */
    public boolean isOnPaper() {
        return onPaper;
    }

    public void putOnPaper() {
        onPaper = true;
        onChange.run();
    }

    public ChartOptions options() {
        return options;
    }

    public void setOptions(ChartOptions newOptions) {
        options = newOptions;
        onChange.run();
    }

    public LoadSettings load() {
        return load;
    }

    public void setLoad(LoadSettings settings) {
        load = settings;
        onChange.run();
    }

    public ProgressLine progressLine() {
        return progressLine;
    }

    public void setProgressLine(ProgressLine line) {
        progressLine = line;
        onChange.run();
    }

    /** Where the user has put the border between table and chart; 0 if nowhere. */
    public double tableWidth() {
        return tableWidth;
    }

    public void setTableWidth(double pixels) {
        tableWidth = pixels;
        onChange.run();
    }

    /** Whether a field waits for the name of a task that has no row yet. */
    public boolean isLineOpen() {
        return lineOpen;
    }

    public void setLineOpen(boolean open) {
        lineOpen = open;
        onChange.run();
    }
}
