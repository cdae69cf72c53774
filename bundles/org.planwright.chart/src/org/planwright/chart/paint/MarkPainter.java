package org.planwright.chart.paint;

import java.util.List;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.Marks;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.Viewport;
import org.planwright.model.Cell;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;

/** Paints the {@link Marks} on figures, rows and cells. Each has a shape of its own, and not just a colour. */
record MarkPainter(Chart chart, Surface surface, Theme theme) {
    private static final List<Colour> PEOPLE = Stream.of(0x0E8C99, 0x8B4FC9, 0xC2571A, 0x2E8540, 0xC23B7B)
            .map(Colour::new)
            .toList();
    private static final Colour ON_MARK = new Colour(0xFFFFFF);
    private static final Typeface FACE = Typeface.of(11, true);
    private static final double TAG_HEIGHT = 14;
    private static final double WIDEST_TAG = 140;

    void paint() {
        Viewport viewport = chart.viewport();
        surface.clipped(viewport.canvas(), () -> {
            chart.scene().figures().stream()
                    .filter(figure -> figure.kind() != Figure.Kind.SUMMARY)
                    .forEach(figure -> mark(
                            figure.element(),
                            figure.box()
                                    .grown(3, 3)
                                    .across(
                                            figure.box().left() - 3,
                                            Math.min(
                                                    viewport.canvas().right(),
                                                    figure.box().right() + 3))));
            chart.scene().routes().stream()
                    .filter(route -> chart.marks().isDisputed(route.link()))
                    .forEach(route -> warning(route.middle()));
        });
        surface.clipped(
                viewport.body().across(0, viewport.table().width()),
                () -> chart.headers().withAncestors(chart.scene().lanes()).forEach(this::row));
    }

    private void row(Lane lane) {
        Table table = chart.viewport().table();
        Box strip = chart.viewport().strip(lane).grown(0, -2);
        mark(lane.row(), chart.headers().cell(lane).grown(-2, -2));
        for (Cell cell : lane.row().getCells()) {
            TableColumn column = table.find(cell.getColumn());
            if (column.column() != null && !lane.isTall() && table.showsEdge(column)) {
                mark(cell, table.visible(column, strip).grown(-2.5, 0));
            }
        }
    }

    private void mark(Element element, Box box) {
        Marks marks = chart.marks();
        if (marks.isFresh(element)) {
            surface.outline(box.grown(1, 1), 7, Pen.solid(theme.today(), 3));
        }
        List<String> visitors = marks.visitors(element);
        if (!visitors.isEmpty()) {
            Colour colour = PEOPLE.get(Math.floorMod(visitors.get(0).hashCode(), PEOPLE.size()));
            String names = TextFit.shorten(String.join(", ", visitors), WIDEST_TAG, FACE, surface);
            double width = surface.width(names, FACE) + 12;
            double top = element instanceof Row ? box.top() : Math.max(Viewport.HEADER, box.top() - TAG_HEIGHT + 2);
            Box tag = new Box(box.right() - width, top, width, TAG_HEIGHT);
            surface.outline(box, 6, Pen.thick(colour));
            surface.fill(tag, 3, colour);
            surface.text(names, new Spot(tag.left() + 6, tag.centre().y()), FACE, ON_MARK);
        }
        if (element instanceof Schedule schedule && !marks.cautions(schedule).isEmpty()) {
            new Glyphs(surface, theme).caution(new Spot(box.right() - 4, box.top() + 4));
        }
        if (marks.isDisputed(element)) {
            warning(
                    element instanceof Item
                            ? new Spot(box.left() + 1, box.top() + 3)
                            : new Spot(box.right() - 9, box.centre().y()));
        }
    }

    private void warning(Spot centre) {
        surface.fill(Box.around(centre, 8), 8, theme.paper());
        surface.fill(Box.around(centre, 7), 7, Theme.LIGHT.sunday());
        surface.fill(new Box(centre.x() - 1, centre.y() - 4, 2, 5), ON_MARK);
        surface.fill(new Box(centre.x() - 1, centre.y() + 2, 2, 2), ON_MARK);
    }
}
