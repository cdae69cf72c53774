package org.planwright.status.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.publish.picture.Markup;
import org.planwright.status.text.Messages;

/** A status report as one page that needs nothing else, and allows itself no script. */
public record StatusWebPage(StatusReport report) {
    private static final Box PLOT = new Box(44, 10, 540, 130);
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="%s">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>%s</title>
            <style>
            body { font: 14px/1.4 system-ui, sans-serif; color: #1c2433 }
            body { max-width: 76em; margin: 2em auto; padding: 0 1em }
            h1 { font-size: 1.5em } h2 { font-size: 1.1em; margin-bottom: .3em }
            dl, main { display: grid }
            main { gap: 0 2em; grid-template-columns: repeat(auto-fit, minmax(min(32em, 100%%), 1fr)) }
            dl { gap: 1em; grid-template-columns: repeat(auto-fit, minmax(14em, 1fr)) }
            dl div { border: 1px solid #ccd2dc; border-radius: 6px; padding: .7em 1em }
            dd { margin: 0 } dt + dd { font-size: 1.7em; font-weight: bold }
            table { border-collapse: collapse; width: 100%% }
            th, td { text-align: left; padding: .2em .8em .2em 0; border-bottom: 1px solid #e6e9ee }
            dt, th, p { color: #566179 } .warning { color: #b45309; font-weight: bold }
            svg { font-size: 11px; max-width: 100%% }
            </style>
            </head>
            <body>
            <h1>%2$s</h1>
            <dl>
            %s</dl>
            <main>
            %s%s</main>
            </body>
            </html>
            """;

    public String html() {
        return PAGE.formatted(
                Locale.getDefault().toLanguageTag(),
                Markup.escape(report.title()),
                report.figures.stream().map(StatusWebPage::figure).collect(Collectors.joining()),
                report.lists.stream().map(this::list).collect(Collectors.joining()),
                curve());
    }

    private static String figure(StatusReport.KeyFigure figure) {
        return "<div>" + tag("dt", figure.label(), false) + tag("dd", figure.value(), false)
                + tag("dd", figure.note(), figure.warns()) + "</div>\n";
    }

    private String list(StatusList list) {
        StringBuilder html = new StringBuilder("<section>" + tag("h2", list.title(), false) + "\n");
        if (list.lines().isEmpty()) {
            return html + tag("p", list.remark(), false) + "</section>\n";
        }
        html.append("<table>\n<tr>");
        list.fields().forEach(field -> html.append(tag("th", field.title(), false)));
        for (StatusLine line : list.lines()) {
            html.append("</tr>\n<tr>");
            list.fields().forEach(field -> html.append(tag("td", report.text(field, line), field.warns(line))));
        }
        return html + "</tr>\n</table></section>\n";
    }

    private String curve() {
        StringBuilder svg = new StringBuilder("<section>" + tag("h2", Messages.get("curve.title"), false)
                + "<svg viewBox=\"0 0 600 165\" role=\"img\">\n");
        for (int percent = 0; percent <= 100; percent += 50) {
            Spot left = ProgressCurve.spot(PLOT, 0, percent);
            svg.append(line(List.of(left, ProgressCurve.spot(PLOT, 1, percent)), "stroke=\"#e6e9ee\""));
            svg.append(text(Messages.get("value.percent", percent), left.x() - 6, left.y() + 4, "end"));
        }
        svg.append(text(report.dates.shortDay(report.period.firstDay()), PLOT.left(), PLOT.bottom() + 18, "start"));
        svg.append(text(report.dates.shortDay(report.period.lastDay()), PLOT.right(), PLOT.bottom() + 18, "end"));
        report.inBaseline.ifPresent(
                kept -> svg.append(line(kept.path(PLOT), "stroke=\"#78829a\" stroke-dasharray=\"5 4\"")));
        svg.append(line(report.planned.path(PLOT), "stroke=\"#3570d8\" stroke-width=\"2\""));
        report.progress.ifPresent(percent -> {
            Spot done = ProgressCurve.spot(PLOT, report.share(), percent);
            svg.append(String.format(Locale.ROOT, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4.5\"/>%n", done.x(), done.y()));
        });
        return svg + "</svg>" + tag("p", Messages.get("curve.key"), false) + "</section>\n";
    }

    private static String line(List<Spot> path, String look) {
        return path.stream()
                .map(spot -> String.format(Locale.ROOT, "%.1f,%.1f", spot.x(), spot.y()))
                .collect(Collectors.joining(" ", "<polyline fill=\"none\" " + look + " points=\"", "\"/>\n"));
    }

    private static String text(String text, double x, double y, String anchor) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + Markup.escape(text)
                + "</text>\n";
    }

    private static String tag(String name, String text, boolean warns) {
        return "<" + name + (warns ? " class=\"warning\">" : ">") + Markup.escape(text) + "</" + name + ">";
    }
}
