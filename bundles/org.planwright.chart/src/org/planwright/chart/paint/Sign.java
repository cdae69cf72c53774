package org.planwright.chart.paint;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.text.Messages;
import org.planwright.chart.view.Showing;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.Viewport;
import org.planwright.core.totals.StatusDate;
import org.planwright.model.Baseline;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;

/** What a chart draws besides its bars, and a legend explains. */
public enum Sign {
    BASELINE,
    CRITICAL_PATH,
    PROGRESS_LINE,
    LATE,
    STATUS_DATE,
    TODAY;

    public String label(Chart chart) {
        Plan plan = chart.document().plan();
        return switch (this) {
            case BASELINE ->
                Optional.ofNullable(plan.getShownBaseline())
                        .map(Baseline::getName)
                        .filter(name -> !name.isBlank() && !name.equals(Messages.get("sign.baseline")))
                        .map(name -> Messages.get("sign.namedBaseline", name))
                        .orElse(Messages.get("sign.baseline"));
            case CRITICAL_PATH -> Messages.get("sign.critical");
            case PROGRESS_LINE ->
                Messages.get(
                        "sign.progressLine",
                        chart.dates().shortDay(ProgressPath.day(chart.showing().progressLine(), chart)));
            case LATE -> Messages.get("sign.late");
            case STATUS_DATE ->
                Messages.get(
                        "sign.statusDate",
                        chart.dates().shortDay(chart.statusDate().day()));
            case TODAY -> Messages.get("sign.today");
        };
    }

    /** Whether some part of the chart may have it. */
    public boolean isUsed(Chart chart) {
        Plan plan = chart.document().plan();
        Showing showing = chart.showing();
        return switch (this) {
            case BASELINE -> showing.isOn(Switch.BASELINE) && plan.getShownBaseline() != null;
            case CRITICAL_PATH -> showing.isOn(Switch.CRITICAL_PATH);
            case PROGRESS_LINE -> showing.isOn(Switch.PROGRESS_LINE);
            case LATE ->
                StatusDate.isFollowedIn(plan) && !chart.statusDate().late(plan).isEmpty();
            case STATUS_DATE -> plan.getStatusDate() != null;
            case TODAY -> showing.isOn(Switch.TODAY);
        };
    }

    /** Whether the part in view has one that {@link #isUsed}. */
    public boolean isInView(Chart chart, Surface surface) {
        Viewport viewport = chart.viewport();
        Box canvas = viewport.canvas();
        return switch (this) {
            case BASELINE -> {
                List<Linkable> found = new ArrayList<>();
                new TrackingPainter(chart, surface, Theme.LIGHT).eachBaseline((element, timing) -> found.add(element));
                yield found.stream()
                        .flatMap(each -> chart.layout().figure(each).stream())
                        .anyMatch(figure -> figure.box().top() < canvas.bottom());
            }
            case CRITICAL_PATH -> anyFigure(chart, Figure::box, chart.timetable()::isCritical);
            case PROGRESS_LINE -> {
                DoubleSummaryStatistics across = ProgressPath.of(chart.showing().progressLine(), chart).stream()
                        .mapToDouble(Spot::x)
                        .summaryStatistics();
                yield across.getMax() > canvas.left() && across.getMin() <= canvas.right();
            }
            case LATE ->
                anyFigure(
                        chart,
                        figure -> figure.box()
                                .across(figure.box().right() - 2, figure.box().right()),
                        task -> chart.lateness(task).isPresent());
            case STATUS_DATE -> {
                double x = viewport.x(chart.statusDate().day().plusDays(1).atStartOfDay());
                yield x > canvas.left() && x <= canvas.right();
            }
            case TODAY ->
                viewport.x(chart.today().plusDays(1).atStartOfDay()) > canvas.left()
                        && viewport.x(chart.today().atStartOfDay()) < canvas.right();
        };
    }

    private static boolean anyFigure(Chart chart, Function<Figure, Box> marked, Predicate<Schedule> test) {
        return chart.scene().figures().stream()
                .anyMatch(figure -> figure.element() instanceof Schedule schedule
                        && marked.apply(figure).intersects(chart.viewport().canvas())
                        && test.test(schedule));
    }

    public void paintSample(Chart chart, Surface surface, Theme theme, Box box) {
        TrackingPainter tracking = new TrackingPainter(chart, surface, theme);
        double x = box.centre().x();
        double y = box.centre().y();
        switch (this) {
            case BASELINE -> surface.fill(new Box(box.left(), y - 1, box.width(), 3), theme.baseline());
            case CRITICAL_PATH -> surface.outline(box, 3, Pen.thick(theme.critical()));
            case PROGRESS_LINE ->
                surface.line(
                        List.of(
                                new Spot(box.right(), box.top()),
                                new Spot(box.left(), y),
                                new Spot(box.right(), box.bottom())),
                        tracking.progressPen());
            case LATE -> new Glyphs(surface, theme).late(box.centre());
            case STATUS_DATE ->
                surface.line(List.of(new Spot(x, box.top() - 2), new Spot(x, box.bottom() + 2)), tracking.statusPen());
            case TODAY -> surface.fill(box.grown(-3, 1), theme.wash(theme.today(), 0.3));
        }
    }

    /** Whether its sample is as wide as a bar. */
    public boolean isWide() {
        return this == BASELINE || this == CRITICAL_PATH;
    }
}
