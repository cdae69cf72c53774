package org.planwright.ui.colleagues;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.planwright.chart.surface.TextFit;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.text.Messages;

/** Who did something and when, as one short line. */
public final class Byline {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm");

    private Byline() {}

    public static String of(String author, Instant time, DocumentSite site) {
        LocalDateTime local = LocalDateTime.ofInstant(time, ZoneId.systemDefault());
        String clock = CLOCK.format(local);
        String when = local.toLocalDate().equals(site.today())
                ? clock
                : local.toLocalDate().equals(site.today().minusDays(1))
                        ? Messages.get("when.yesterday", clock)
                        : Messages.get("when.earlier", site.dates().shortDay(local.toLocalDate()), clock);
        return author.isBlank() ? when : Messages.get("when.signed", TextFit.oneLine(author), when);
    }
}
