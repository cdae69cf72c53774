package org.planwright.exchange.canvas;

import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.words.Names;
import org.planwright.exchange.Destination;
import org.planwright.exchange.Formats;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.PlanReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;
import org.planwright.exchange.assembly.Outline;
import org.planwright.exchange.assembly.Places;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.exchange.decoding.FileDates;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/**
 * Reads Project Canvas's import file. A row of the destination that gets schedules is in the result as a top row with
 * the same id.
 */
public final class CanvasImportReader implements PlanReader {
    private static final int FIRST_CELL = 17;
    private static final int COLUMN_WIDTH = 92;

    private final Assembly assembly = new Assembly();
    private final Outline outline = new Outline(assembly.plan());
    private final FileDates dates = FileDates.of(List.of(), DateOrder.YMD);
    private final Map<String, Row> rows = new HashMap<>();
    private final Map<String, Destination.KnownRow> known = new HashMap<>();
    private final Map<String, List<String>> idsByText = new HashMap<>();
    private final Set<String> doubtful = new LinkedHashSet<>();
    private final List<Optional<Column>> columns = new ArrayList<>();
    private int depth = -1;

    @Override
    public Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        TextFile text = TextFile.of(file, options.encoding(), start -> CodePages.JAPANESE);
        assembly.decodedFrom(text);
        assembly.plan().setTitle(Formats.titleOf(file));
        for (Destination.KnownRow row : options.destination().rows()) {
            known.put(row.id(), row);
            index(row.id(), row.text());
        }
        List<CanvasLine> lines = lines(text, monitor);
        lines.stream().filter(CanvasImportReader::isRow).forEach(line -> addRow(line, options.destination()));
        lines.stream().filter(line -> !isRow(line)).forEach(this::addSchedule);
        if (!doubtful.isEmpty()) {
            assembly.warn(Messages.get(
                    "canvas.manyRows",
                    doubtful.size(),
                    Names.quoted(doubtful.iterator().next())));
        }
        Imported imported = assembly.finish();
        long added = lines.stream().filter(CanvasImportReader::isRow).count();
        return new Imported(
                imported.plan(),
                new ImportReport(
                        Messages.get("report.rows", added, lines.size() - added),
                        imported.report().losses()));
    }

    private static List<CanvasLine> lines(TextFile text, IProgressMonitor monitor) throws IOException {
        List<CanvasLine> lines = new ArrayList<>();
        int elements = 0;
        try (LineNumberReader in = new LineNumberReader(text.text(TextFile.LONGEST_LINE, monitor))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (!line.replace('\u001A', ' ').isBlank()) {
                    CanvasLine next = new CanvasLine(
                            in.getLineNumber(), List.of(line.stripTrailing().split("\t")));
                    elements += 1
                            + (isRow(next)
                                    ? (int) next.fields().stream()
                                            .skip(FIRST_CELL - 1L)
                                            .filter(cell -> !cell.isEmpty())
                                            .count()
                                    : 0);
                    Limits.checkElements(elements);
                    lines.add(next);
                }
            }
        }
        return lines;
    }

    private static boolean isRow(CanvasLine line) {
        return line.text(1).strip().equals("RA");
    }

    private void index(String id, String text) {
        idsByText.computeIfAbsent(text, key -> new ArrayList<>(1)).add(id);
    }

    private void addRow(CanvasLine line, Destination destination) {
        depth = line.whole(3, 0, depth + 1).orElseThrow(() -> line.missing(3));
        List<Row> added = new ArrayList<>(1);
        Places.atLine(line.number(), () -> added.add(outline.add(line.text(4), depth)));
        Row row = added.get(0);
        rows.put(row.getId(), row);
        index(row.getId(), row.getText());
        CanvasLooks.copy(line, row);
        for (int field = FIRST_CELL; field <= line.fields().size(); field++) {
            Optional<Column> column = column(field - FIRST_CELL, destination);
            String value = line.text(field);
            if (!value.isEmpty()) {
                column.ifPresentOrElse(
                        each -> row.getCells().add(NewElements.cell(row, each, value)),
                        () -> assembly.lose(ImportLoss.AUTOMATIC_CELL, 1));
            }
        }
    }

    /** Empty for an automatic column of the destination. */
    private Optional<Column> column(int index, Destination destination) {
        while (columns.size() <= index) {
            Destination.KnownColumn column = columns.size()
                            < destination.columns().size()
                    ? destination.columns().get(columns.size())
                    : new Destination.KnownColumn(Messages.get("canvas.column", columns.size() + 1), ColumnKind.TEXT);
            columns.add(
                    ColumnKinds.isTyped(column.kind())
                            ? Optional.of(assembly.column(column.title(), ColumnKind.TEXT, COLUMN_WIDTH))
                            : Optional.empty());
        }
        return columns.get(index);
    }

    private void addSchedule(CanvasLine line) {
        Row row = switch (line.text(1).strip()) {
            case "SA" -> row(line, line.text(3).strip());
            case "SB" -> {
                List<String> ids = idsByText.getOrDefault(line.text(3), List.of(""));
                doubtful.addAll(ids.size() > 1 ? List.of(line.text(3)) : List.of());
                yield row(line, ids.get(0));
            }
            default -> throw line.refusal(1, Messages.get("canvas.kind", Names.quoted(line.text(1))));
        };
        Schedule schedule = line.schedule(line.text(4), 5, dates);
        line.progress(11).ifPresent(schedule::setProgress);
        schedule.setNotes(line.text(13));
        line.quantities(14, schedule);
        if (schedule.getProgress() != null && schedule.getPlannedQuantity() != null) {
            throw line.refusal(14, Messages.get("canvas.both"));
        }
        CanvasLooks.copy(line, schedule);
        line.decimal(29, 0, Limits.WEIGHT).ifPresent(schedule::setWeight);
        line.add(schedule, row);
    }

    private Row row(CanvasLine line, String id) {
        if (!rows.containsKey(id) && !known.containsKey(id)) {
            throw line.refusal(3, Messages.get("canvas.noRow", Names.quoted(line.text(3))));
        }
        return rows.computeIfAbsent(id, key -> {
            Row standIn = Outline.append(assembly.plan(), known.get(id).text());
            standIn.setId(id);
            return standIn;
        });
    }
}
