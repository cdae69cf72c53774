package org.planwright.sheets.reports;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.text.DateText;
import org.planwright.exchange.table.TableValue;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;
import org.planwright.sheets.Look;
import org.planwright.sheets.Sheet;
import org.planwright.sheets.SheetPrint;

/** A report as a table that fills a width. Numbers stand at the right of their columns. */
public final class ReportSheet implements Sheet {
    private static final double LINE = 28;
    private static final double WIDEST = 380;
    private static final double LEAST_TEXT = 130;
    private static final double ROOMY = 1.7;
    private static final int SAMPLED = 200;

    private final Report report;
    private final double width;
    private final double[] lefts;
    private final boolean[] narrow;
    private final List<Double> edges;

    public ReportSheet(Report report, double width, TextMeasure measure, DateText dates) {
        this.report = report;
        this.width = width;
        int count = report.columns().size();
        narrow = new boolean[count];
        double[] wanted = new double[count];
        for (int i = 0; i < count; i++) {
            int column = i;
            narrow[i] = report.columns().get(i).matches("\\d+");
            wanted[i] = narrow[i]
                    ? 22
                    : 26
                            + Math.min(
                                    WIDEST,
                                    Stream.concat(
                                                    Stream.of(report.columns().get(i)),
                                                    report.lines().stream()
                                                            .limit(SAMPLED)
                                                            .map(line -> line.get(column)
                                                                    .text(dates)))
                                            .mapToDouble(text -> measure.width(TextFit.oneLine(text), Typeface.BOLD))
                                            .max()
                                            .orElseThrow());
        }
        shorten(wanted, report, Arrays.stream(wanted).sum() - width);
        double scale = Math.min(ROOMY, width / Arrays.stream(wanted).sum());
        lefts = new double[count + 1];
        IntStream.range(0, count).forEach(i -> lefts[i + 1] = lefts[i] + wanted[i] * scale);
        lefts[count] = Math.max(
                lefts[count],
                report.lines().isEmpty()
                                || !report.lines().get(0).get(count - 1).isNumber()
                        ? width
                        : 0);
        edges = IntStream.rangeClosed(0, report.lines().size())
                .mapToObj(line -> line * LINE)
                .toList();
    }

    /** Where room is short, long texts give way before dates and numbers are cut. */
    private static void shorten(double[] widths, Report report, double excess) {
        int[] texts = IntStream.range(0, widths.length)
                .filter(i -> widths[i] > LEAST_TEXT
                        && report.lines().stream()
                                .limit(SAMPLED)
                                .allMatch(line -> line.get(i).content() instanceof TableValue.Words))
                .toArray();
        double spare =
                IntStream.of(texts).mapToDouble(i -> widths[i] - LEAST_TEXT).sum();
        for (int i : texts) {
            widths[i] -= (widths[i] - LEAST_TEXT) * Math.max(0, Math.min(1, excess / spare));
        }
    }

    /** @param colours those that hatching tells apart in black and white */
    public static SheetPrint printable(Report report, String fileName, List<Colour> colours) {
        DateText dates = Look.onPaper().dates();
        Timing period = report.period();
        return new SheetPrint(
                SheetPrint.title(
                        report.title(),
                        dates.shortDay(period.firstDay())
                                + (period.isPoint() ? "" : " – " + dates.shortDay(period.lastDay()))),
                fileName,
                period,
                colours,
                (room, measure) -> new ReportSheet(report, room.width(), measure, dates));
    }

    @Override
    public double header() {
        return 32;
    }

    @Override
    public List<Double> edges() {
        return edges;
    }

    private Box cell(int column, double top, double height) {
        return new Box(0, top, 0, height).across(Math.round(lefts[column]), Math.round(lefts[column + 1]));
    }

    private void write(Surface surface, String text, int column, Box cell, TextLook look, boolean number) {
        String shown = TextFit.shorten(text, cell.width() - (narrow[column] ? 0 : 14), look.face(), surface);
        double free = cell.width() - surface.width(shown, look.face());
        surface.text(
                shown,
                new Spot(
                        cell.left() + (narrow[column] ? free / 2 : number ? free - 10 : 10),
                        cell.centre().y()),
                look.face(),
                Objects.requireNonNull(look.colour()));
    }

    @Override
    public void paintHeader(Surface surface, Look look) {
        for (int i = 0; i < narrow.length; i++) {
            write(
                    surface,
                    report.columns().get(i),
                    i,
                    cell(i, 0, header()),
                    new TextLook(Typeface.SMALL_BOLD, look.theme().quietInk()),
                    !report.lines().isEmpty() && report.lines().get(0).get(i).isNumber());
        }
    }

    @Override
    public void paintLines(Surface surface, Look look, double top, double bottom) {
        Theme theme = look.theme();
        for (int line = lineAt(top); line < report.lines().size() && line <= lineAt(bottom); line++) {
            boolean total = report.totals().contains(line);
            Box strip = new Box(0, line * LINE, width, LINE);
            surface.fill(strip, total ? theme.header() : theme.paper());
            for (int i = 0; i < narrow.length; i++) {
                Report.Value value = report.lines().get(line).get(i);
                Box cell = cell(i, line * LINE, LINE);
                String text = value.text(look.dates());
                Optional<Colour> fill = value.fill().map(colour -> text.isEmpty() ? theme.grid() : theme.body(colour));
                fill.ifPresent(colour -> surface.fill(cell.grown(-1, -2), 3, colour));
                write(
                        surface,
                        text,
                        i,
                        cell,
                        new TextLook(
                                total ? Typeface.BOLD : Typeface.PLAIN,
                                fill.map(theme::inkOn).orElse(theme.ink())),
                        value.isNumber());
            }
            surface.fill(new Box(0, strip.bottom() - 1, strip.width(), 1), theme.grid());
        }
    }
}
