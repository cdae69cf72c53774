package org.planwright.exchange.tests;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.values.Colour;
import org.planwright.publish.pages.PrintedPages;

/** Notes the lines and texts of a page, as far as they are not clipped away. */
final class Tracing implements Surface {
    final List<Word> words = new ArrayList<>();
    final List<Stretch> uprights = new ArrayList<>();
    final Set<Colour> colours = new HashSet<>();

    private final PrintedPages pages;
    private Box clip;

    record Word(String text, Box box, Box clip) {}

    /** An upright piece of a link. */
    record Stretch(double x, boolean leavesTop, boolean leavesBottom) {}

    Tracing(PrintedPages pages, int page) {
        this.pages = pages;
        clip = pages.size();
        pages.paint(page, this, new NullProgressMonitor());
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        Box outer = clip;
        clip = outer.within(box);
        painting.run();
        clip = outer;
    }

    @Override
    public void fill(Box box, Colour colour) {
        colours.add(colour);
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        colours.add(colour);
    }

    @Override
    public void outline(Box box, double radius, Pen pen) {
        colours.add(pen.colour());
    }

    @Override
    public void polygon(List<Spot> corners, Colour colour) {
        colours.add(colour);
    }

    @Override
    public void line(List<Spot> path, Pen pen) {
        colours.add(pen.colour());
        for (int i = 1; i < path.size() && pen.colour().equals(Theme.LIGHT.link()); i++) {
            Box piece = Box.between(path.get(i - 1), path.get(i));
            if (piece.width() == 0 && piece.grown(1, 0).intersects(clip)) {
                uprights.add(new Stretch(piece.left(), piece.top() <= clip.top(), piece.bottom() >= clip.bottom()));
            }
        }
    }

    @Override
    public void text(String line, Spot start, Typeface typeface, Colour colour) {
        colours.add(colour);
        Box box = new Box(start.x(), start.y() - typeface.size() / 2, width(line, typeface), typeface.size());
        if (box.intersects(clip)) {
            words.add(new Word(line, box, clip));
        }
    }

    @Override
    public double width(String line, Typeface typeface) {
        return pages.fonts().width(line, typeface);
    }

    List<String> texts() {
        return words.stream().map(Word::text).toList();
    }
}
