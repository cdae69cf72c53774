package org.planwright.ui.tests.driver;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.TableColumn;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlans;

/** A plan editor as a test sees it: places on the screen, and the model behind them. */
public record EditorBot(PlanEditor editor, ChartCanvas canvas) {
    /** Writes the plan to the file and opens that. */
    public static EditorBot open(Path file, Plan plan, Mode mode) throws PlanFileException {
        PlanFiles.write(file, plan, mode, new NullProgressMonitor());
        return open(file);
    }

    public static EditorBot open(Path file) {
        Ui.run(() -> PlanEditor.open(
                Workbench.window().getActivePage(), OpenPlans.get().of(file)));
        return inFront();
    }

    /** Waits until the editor in front has its chart on the screen, with the focus. */
    public static EditorBot inFront() {
        EditorBot bot = Ui.find(
                "a chart in front",
                () -> Workbench.window().getActivePage().getActiveEditor() instanceof PlanEditor editor
                        ? editor.canvas().filter(Control::isFocusControl).map(canvas -> new EditorBot(editor, canvas))
                        : Optional.empty());
        Widgets.awaitPaint(bot.canvas);
        return bot;
    }

    public Chart chart() {
        return canvas.chart();
    }

    /** This and the other lookups of the model belong on the UI thread. */
    public Plan plan() {
        return chart().document().plan();
    }

    public Row row(int number) {
        return (Row) chart().document().index().require("r" + number);
    }

    public Schedule schedule(int number) {
        return (Schedule) chart().document().index().require("s" + number);
    }

    public Point at(Function<Chart, Spot> place) {
        return Ui.get(() -> {
            Spot spot = place.apply(chart());
            return canvas.toDisplay((int) spot.x(), (int) spot.y());
        });
    }

    /** The middle of a day of March 2027, in the middle of a lane or of the spare one after the last. */
    public Point day(int day, int lane) {
        return at(chart -> new Spot(
                chart.viewport().x(Plans.FIRST_DAY.plusDays(day - 1).atTime(LocalTime.NOON)),
                strip(lane).centre().y()));
    }

    /** Column 0 is that of the row headers. */
    public Point cell(int lane, int column) {
        return at(chart -> new Spot(middle(column), strip(lane).centre().y()));
    }

    public Point title(int column) {
        return at(chart -> new Spot(middle(column), 30));
    }

    public Point on(String id, Function<Figure, Spot> part) {
        return at(chart -> part.apply(chart.scene().figureOf(id).orElseThrow()));
    }

    public Point on(String id) {
        return on(id, figure -> figure.box().centre());
    }

    private double middle(int column) {
        TableColumn place = chart().viewport().table().columns().get(column);
        return place.left() + place.width() / 2;
    }

    private Box strip(int lane) {
        return lane == chart().lanes().count()
                ? chart().viewport().spareStrip()
                : chart().viewport().strip(chart().lanes().get(lane));
    }

    /** The rows' texts in chart order, indented by one space a level. */
    public List<String> outline() {
        return IntStream.range(0, chart().lanes().count())
                .mapToObj(chart().lanes()::get)
                .map(lane -> " ".repeat(lane.depth()) + lane.row().getText())
                .toList();
    }

    public void close() {
        Ui.run(() -> editor.getSite().getPage().closeEditor(editor, true));
    }

    public void awaitTyping() {
        Ui.await(
                "a field in the chart",
                () -> Ui.display().getFocusControl() instanceof Text text
                        && text.getParent().getParent() == canvas);
    }

    public static Point moved(Point place, int right, int down) {
        return new Point(place.x + right, place.y + down);
    }
}
