package org.planwright.exchange.canvas;

import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.PlanReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.Outline;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.exchange.decoding.FileDates;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Reads Project Canvas's export file: a title, and then one schedule a line. */
public final class CanvasExportReader implements PlanReader {
    private static final int FIELDS = 14;
    private static final int FIRST_DATE = 3;
    private static final int FILL = 10;
    private static final int PLANNED = 12;

    private final Assembly assembly = new Assembly();
    private final Map<List<String>, Row> rows = new HashMap<>();

    @Override
    public Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        TextFile text = TextFile.of(file, options.encoding(), start -> CodePages.JAPANESE);
        assembly.decodedFrom(text);
        List<CanvasLine> lines = new ArrayList<>();
        try (LineNumberReader in = new LineNumberReader(text.text(TextFile.LONGEST_LINE, monitor))) {
            String title = Objects.toString(in.readLine(), "").replaceFirst("[,\\s]+$", "");
            assembly.plan().setTitle(CanvasText.read(TabText.unguarded(unquoted(title))));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (!line.replace('\u001A', ' ').replace(',', ' ').isBlank()) {
                    lines.add(split(in.getLineNumber(), line));
                    Limits.checkElements(lines.size());
                }
            }
        }
        FileDates dates = FileDates.of(
                lines.stream()
                        .map(line -> new FileDates.Value(line.number(), line.text(FIRST_DATE)))
                        .toList(),
                options.dateOrder());
        lines.forEach(line -> add(line, dates, options.backslashes()));
        Imported imported = assembly.finish();
        return new Imported(
                imported.plan(),
                ImportReport.ofRows(imported.plan(), imported.report().losses()));
    }

    private static String unquoted(String field) {
        return field.length() > 1
                        && field.startsWith("\"")
                        && field.endsWith("\"")
                        && !field.substring(1, field.length() - 1)
                                .replace("\"\"", "")
                                .contains("\"")
                ? field.substring(1, field.length() - 1).replace("\"\"", "\"")
                : field;
    }

    /** Project Canvas quotes nothing, so a quotation mark counts only where it encloses a field. */
    private static CanvasLine split(int number, String text) {
        char separator = text.chars().filter(letter -> letter == '\t').count() >= FIRST_DATE - 1
                        && !text.matches("(?s).*,\\s?\\d{8,12},.*")
                ? '\t'
                : ',';
        Matcher field = Pattern.compile(
                        "\\G ?(\"(?:[^\"]++|\"\")*+\"(?=S|\\z)|[^S]*+)(?:S|\\z)".replace('S', separator))
                .matcher(text);
        CanvasLine line = new CanvasLine(
                number,
                field.results()
                        .map(found -> TabText.unguarded(unquoted(found.group(1))))
                        .toList());
        boolean shifted = !FileDates.isLikeADate(line.text(FIRST_DATE))
                        && line.fields().stream().skip(FIRST_DATE).anyMatch(FileDates::isLikeADate)
                        && !line.text(FIRST_DATE).matches("[\\d\\W]*")
                || line.fields().stream().skip(FIELDS).anyMatch(extra -> !extra.isBlank())
                || !line.text(PLANNED).matches("[\\d\\s]*");
        if (shifted) {
            throw new Refusal(Messages.get("canvas.shifted", number));
        }
        return line;
    }

    private void add(CanvasLine line, FileDates dates, boolean backslashes) {
        Schedule schedule = line.schedule(CanvasText.read(line.text(2)), FIRST_DATE, dates);
        line.colour(FILL).ifPresent(schedule::setFill);
        schedule.setNotes(CanvasText.read(line.text(11)));
        line.quantities(PLANNED, schedule);
        line.progress(9)
                .filter(percent -> schedule.getPlannedQuantity() == null)
                .ifPresent(schedule::setProgress);
        line.decimal(FIELDS, 0, Limits.WEIGHT).ifPresent(schedule::setWeight);
        List<String> path = CanvasText.readPath(line.text(1), backslashes);
        if (path.size() > Limits.ROW_LEVELS) {
            throw line.refusal(1, Limits.tooDeep().getMessage());
        }
        line.add(schedule, row(path));
    }

    private Row row(List<String> path) {
        Row row = rows.get(path);
        if (row == null) {
            Element parent = path.size() == 1 ? assembly.plan() : row(path.subList(0, path.size() - 1));
            row = Outline.append(parent, path.get(path.size() - 1));
            if (parent instanceof Row above) {
                above.setSummary(above.getSchedules().isEmpty());
            }
            rows.put(path, row);
            Limits.checkElements(rows.size());
        }
        return row;
    }
}
