package org.planwright.publish.web;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.calendar.ProductClock;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.model.Plan;
import org.planwright.publish.pages.ChartBody;
import org.planwright.publish.pages.Original;
import org.planwright.publish.pages.PrintOption;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.pages.ViewSnapshot;
import org.planwright.publish.picture.Markup;
import org.planwright.publish.picture.Svg;

/** Writes one page that needs nothing else: the chart, and a table of its schedules. It allows itself no script. */
public final class HtmlWriter implements PlanWriter {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="%s">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:">
            <title>%s</title>
            <style>
            %s%s
            </style>
            </head>
            <body>
            <h1>%s</h1>
            <p class="notes">%s</p>
            <div class="chart">
            """;

    private static final PrintSettings BARE = PrintSettings.USUAL
            .with(PrintOption.WHOLE, true)
            .with(PrintOption.MARGINS, List.of(0.0))
            .with(PrintOption.TITLE, "")
            .with(PrintOption.HEADER, "")
            .with(PrintOption.FOOTER, "")
            .with(PrintOption.STAMPS, "")
            .with(PrintOption.PRINTED, PrintOption.Printed.NONE);

    private final Optional<ViewSnapshot> sight;

    /** Shows all of the plan. */
    public HtmlWriter() {
        sight = Optional.empty();
    }

    public HtmlWriter(ViewSnapshot sight) {
        this.sight = Optional.of(sight);
    }

    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        SubMonitor progress = SubMonitor.convert(monitor, 3);
        String title = Markup.escape(plan.getTitle());
        Writer page = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        // The escape means the same to CSS, and cannot end the element.
        page.write(HEAD.formatted(
                Locale.getDefault().toLanguageTag(),
                title,
                ownStyle(),
                options.styleSheet().replace("<", "\\3C "),
                title,
                ScheduleTable.linked(plan.getNotes())));
        try (PrintedPages picture =
                new PrintedPages(Original.of(EcoreUtil.copy(plan), "", sight, ProductClock.INSTANCE), BARE)) {
            Svg.writeInline(picture, page, progress.split(2));
            page.write("</div>\n");
            new ScheduleTable(((ChartBody) picture.body()).chart()).write(page, progress.split(1));
        }
        page.write("</body>\n</html>\n");
        page.flush();
    }

    private static String ownStyle() throws IOException {
        try (InputStream in = HtmlWriter.class.getResourceAsStream("page.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
