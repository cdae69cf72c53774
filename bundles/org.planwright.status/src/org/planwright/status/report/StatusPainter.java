package org.planwright.status.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.planwright.chart.paint.Glyphs;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.values.Colour;
import org.planwright.model.values.LineStyle;
import org.planwright.sheets.Look;
import org.planwright.status.text.Messages;

/** Paints the parts of a status report. What needs attention has a sign or a word as well as its colour. */
record StatusPainter(StatusReport report, Surface surface, Theme theme) {
    private static final Typeface LARGE = Typeface.of(23, true);
    private static final Typeface HEADING = Typeface.of(15, true);
    private static final Typeface NOTE = Typeface.of(12, false);
    private static final double BAR = 44;
    private static final double PERCENT = 50;
    private static final double GUTTER = 16;

    void figure(StatusReport.KeyFigure figure, Box tile) {
        surface.fill(tile, 6, theme.header());
        surface.outline(tile, 6, Pen.thin(figure.warns() ? theme.warning() : theme.rule()));
        Box inner = tile.grown(-14, 0);
        write(figure.label(), strip(inner, 8, 18), Typeface.SMALL_BOLD, theme.quietInk());
        write(figure.value(), strip(inner, 27, 30), LARGE, theme.ink());
        write(figure.note(), strip(inner, 59, 18), NOTE, figure.warns() ? theme.warning() : theme.quietInk());
        if (figure.warns()) {
            new Glyphs(surface, theme).late(new Spot(inner.right() - 5, tile.top() + 18));
        }
    }

    /** Only the lines between two heights. */
    void list(StatusList list, Box box, double from, double to) {
        write(list.title(), strip(box, 6, 24), HEADING, theme.ink());
        List<Double> edges = edges(list, box);
        Box titles = strip(box, StatusSheet.HEAD - 20, 20);
        if (!list.lines().isEmpty()) {
            list.fields()
                    .forEach(field -> write(
                            field.title(),
                            cell(edges, list.fields().indexOf(field), titles),
                            Typeface.SMALL_BOLD,
                            theme.quietInk()));
        }
        rule(list.lines().isEmpty() ? titles.top() : titles.bottom(), box, theme.rule());
        for (int i = 0; i < list.lines().size(); i++) {
            Box strip = strip(box, StatusSheet.HEAD + i * StatusSheet.LINE, StatusSheet.LINE);
            if (strip.bottom() > from && strip.top() < to) {
                line(list, i, strip, edges);
            }
        }
        Box last = list.lines().isEmpty()
                ? titles.moved(0, 6)
                : strip(box, box.height() - StatusSheet.LINE, StatusSheet.LINE);
        write(list.remark(), last, NOTE, theme.quietInk());
    }

    private void line(StatusList list, int index, Box strip, List<Double> edges) {
        StatusLine line = list.lines().get(index);
        for (StatusField field : list.fields()) {
            Box cell = cell(edges, list.fields().indexOf(field), strip);
            boolean heads = field == StatusField.OWNER && list.isByOwner();
            if (field == StatusField.PROGRESS && line.percent().isPresent()) {
                Box bar = new Box(cell.left(), Math.floor(cell.centre().y()) - 4, BAR, 8);
                surface.fill(bar, 2, theme.grid());
                if (line.percent().getAsInt() > 0) {
                    surface.fill(
                            bar.across(
                                    bar.left(),
                                    bar.left() + BAR * line.percent().getAsInt() / 100),
                            2,
                            theme.accent());
                }
                cell = cell.across(bar.right() + 6, cell.right() + 8);
            }
            if (!heads || list.opensGroup(index)) {
                write(
                        report.text(field, line),
                        cell,
                        heads || field.warns(line) ? Typeface.BOLD : Typeface.PLAIN,
                        field.warns(line) ? theme.warning() : theme.ink());
            }
        }
        if (!list.isByOwner() || index + 1 == list.lines().size() || list.opensGroup(index + 1)) {
            rule(strip.bottom(), strip, theme.grid());
        }
    }

    /** Each column is as wide as its widest text, and the names take what is left. */
    private List<Double> edges(StatusList list, Box box) {
        double[] widths = list.fields().stream()
                .mapToDouble(field -> field == StatusField.TASK ? 0 : width(list, field, box.width()))
                .toArray();
        widths[list.fields().indexOf(StatusField.TASK)] =
                Math.max(0, box.width() - DoubleStream.of(widths).sum());
        List<Double> edges = new ArrayList<>(List.of(box.left()));
        DoubleStream.of(widths).forEach(width -> edges.add(edges.get(edges.size() - 1) + width));
        return edges;
    }

    private double width(StatusList list, StatusField field, double all) {
        double widest = Stream.concat(
                        Stream.of(field.title()), list.lines().stream().map(line -> report.text(field, line)))
                .distinct()
                .mapToDouble(text -> surface.width(TextFit.oneLine(text), Typeface.BOLD))
                .max()
                .orElseThrow();
        return field == StatusField.PROGRESS ? BAR + PERCENT : Math.ceil(Math.min(all / 5, widest)) + GUTTER;
    }

    private static Box cell(List<Double> edges, int column, Box strip) {
        return strip.across(edges.get(column), edges.get(column + 1) - GUTTER / 2);
    }

    void curve(Box box) {
        write(Messages.get("curve.title"), strip(box, 6, 24), HEADING, theme.ink());
        Box plot = new Box(box.left() + 42, box.top() + 42, box.width() - 48, box.height() - 66);
        for (int percent = 0; percent <= 100; percent += 50) {
            double y = Math.round(ProgressCurve.spot(plot, 0, percent).y());
            rule(y, plot, theme.grid());
            write(
                    Messages.get("value.percent", percent),
                    new Box(box.left(), y - 8, 40, 16),
                    Typeface.SMALL,
                    theme.quietInk());
        }
        String end = report.dates.shortDay(report.period.lastDay());
        double under = plot.bottom() + 13;
        surface.text(
                report.dates.shortDay(report.period.firstDay()),
                new Spot(plot.left(), under),
                Typeface.SMALL,
                theme.quietInk());
        surface.text(
                end,
                new Spot(plot.right() - surface.width(end, Typeface.SMALL), under),
                Typeface.SMALL,
                theme.quietInk());
        Pen kept = Pen.dashed(theme.link(), 1.5);
        Pen planned = Pen.thick(theme.accent());
        report.inBaseline.ifPresent(curve -> surface.line(curve.path(plot), kept));
        surface.line(report.planned.path(plot), planned);
        Spot key = new Spot(box.right(), box.top() + 19);
        if (report.progress.isPresent()) {
            Spot done = ProgressCurve.spot(plot, report.share(), report.progress.getAsInt());
            surface.line(
                    List.of(new Spot(done.x(), plot.top()), new Spot(done.x(), plot.bottom())),
                    new Pen(theme.link(), 1, LineStyle.DOTTED));
            dot(done);
            key = key(Messages.get("curve.done"), key, this::dot);
        }
        key = key(Messages.get("curve.planned"), key, spot -> sample(spot, planned));
        if (report.inBaseline.isPresent()) {
            key(Messages.get("field.baseline"), key, spot -> sample(spot, kept));
        }
    }

    /** An entry of the legend that ends at a spot. Returns where the one before it ends. */
    private Spot key(String text, Spot end, Consumer<Spot> sign) {
        double left = end.x() - surface.width(text, Typeface.SMALL);
        surface.text(text, new Spot(left, end.y()), Typeface.SMALL, theme.quietInk());
        sign.accept(new Spot(left - 14, end.y()));
        return new Spot(left - 38, end.y());
    }

    private void sample(Spot centre, Pen pen) {
        surface.line(List.of(new Spot(centre.x() - 9, centre.y()), new Spot(centre.x() + 9, centre.y())), pen);
    }

    private void dot(Spot centre) {
        surface.fill(Box.around(centre, 4.5), 4.5, theme.ink());
    }

    private void rule(double y, Box across, Colour colour) {
        surface.fill(new Box(across.left(), y - 1, across.width(), 1), colour);
    }

    private void write(String text, Box box, Typeface face, Colour ink) {
        Look.write(surface, text, box, face, ink);
    }

    private static Box strip(Box box, double down, double height) {
        return new Box(box.left(), box.top() + down, box.width(), height);
    }
}
