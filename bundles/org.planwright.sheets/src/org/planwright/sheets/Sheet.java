package org.planwright.sheets;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Surface;
import org.planwright.publish.pages.Overprint;

/** Lines under a header, laid out for one width. It is valid until the plan changes. */
public interface Sheet {
    double header();

    /** What stays under the lines. */
    default double footer() {
        return 0;
    }

    /** Where the lines begin, from 0, and then where the last ends. */
    List<Double> edges();

    default double height() {
        return edges().get(edges().size() - 1);
    }

    /** The line at a height, or else the first or the last. */
    default int lineAt(double y) {
        int found = Collections.binarySearch(edges(), y);
        return Math.max(0, Math.min(edges().size() - 2, found >= 0 ? found : -found - 2));
    }

    /** Paints the lines between two heights, each where its edges say. */
    void paintLines(Surface surface, Look look, double top, double bottom);

    void paintHeader(Surface surface, Look look);

    /** From a height of 0. */
    default void paintFooter(Surface surface, Look look) {}

    /** Paints all of a view whose corner is at the origin. The overlay goes on the lines. */
    default void paint(Surface surface, Look look, Box view, double scrollTop, Consumer<Surface> overlay) {
        surface.fill(view, look.theme().paper());
        Box body = new Box(
                0,
                header(),
                view.width(),
                Math.max(0, Math.min(height() - scrollTop, view.height() - header() - footer())));
        surface.clipped(body, () -> {
            Surface lines = Overprint.shifted(surface, 0, header() - scrollTop);
            paintLines(lines, look, scrollTop, scrollTop + body.height());
            overlay.accept(lines);
        });
        surface.fill(new Box(0, 0, view.width(), header()), look.theme().header());
        paintHeader(surface, look);
        surface.fill(new Box(0, header() - 1, view.width(), 1), look.theme().rule());
        paintFooter(Overprint.shifted(surface, 0, body.bottom()), look);
    }
}
