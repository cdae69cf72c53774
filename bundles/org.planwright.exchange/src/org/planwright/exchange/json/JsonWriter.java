package org.planwright.exchange.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.Progress;
import org.planwright.core.totals.Summaries;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.Conflict;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.storage.Mode;

/** Streams a plan as UTF-8 JSON, one element a line. Fields beyond the basic ones are left out where they are unset. */
public final class JsonWriter implements PlanWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    interface Fields<T> {
        void write(JsonGenerator json, T element) throws IOException;
    }

    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        write(plan, options.mode(), out);
    }

    public void write(Plan plan, Mode mode, OutputStream out) throws IOException {
        Map<String, Column> columns = CellKeys.of(plan);
        List<Row> rows = new ArrayList<>();
        flatten(plan.getRows(), rows);
        try (JsonGenerator json = open(out)) {
            json.writeStartObject();
            json.writeStringField("id", plan.getId());
            json.writeStringField("title", plan.getTitle());
            json.writeStringField("mode", mode.name().toLowerCase(Locale.ROOT));
            optional(json, "notes", plan.getNotes());
            flag(json, "automatic", plan.isAutomatic());
            optional(json, "region", plan.getRegion());
            optional(json, "week", plan.getWeek());
            ExtensionsJson.write(json, plan);
            list(json, "columns", plan.getColumns(), JsonWriter::column);
            list(json, "rows", rows, (generator, row) -> row(generator, row, columns));
            list(json, "schedules", children(rows, Row::getSchedules), JsonWriter::schedule);
            list(json, "links", plan.getLinks(), JsonWriter::link);
            list(json, "memos", children(rows, Row::getMemos), JsonWriter::memo);
            list(json, "conflicts", plan.getConflicts(), JsonWriter::conflict);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    static JsonGenerator open(OutputStream out) throws IOException {
        return FACTORY.createGenerator(new OutputStreamWriter(out, StandardCharsets.UTF_8))
                .setPrettyPrinter(new ElementPerLine());
    }

    static String start(Timing timing) {
        return (timing.timed() ? timing.start() : timing.firstDay()).toString();
    }

    static String finish(Timing timing) {
        return (timing.timed() ? timing.finish() : timing.lastDay()).toString();
    }

    private static void flag(JsonGenerator json, String name, boolean on) throws IOException {
        if (on) {
            json.writeBooleanField(name, true);
        }
    }

    private static void flatten(List<Row> rows, List<Row> into) {
        for (Row row : rows) {
            into.add(row);
            if (Summaries.isParent(row)) {
                flatten(row.getRows(), into);
            }
        }
    }

    private static <T> List<T> children(List<Row> rows, Function<Row, List<T>> ofRow) {
        return rows.stream().map(ofRow).flatMap(List::stream).toList();
    }

    static <T extends Element> void list(JsonGenerator json, String name, List<T> elements, Fields<T> fields)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T element : elements) {
            json.writeStartObject();
            json.writeStringField("id", element.getId());
            fields.write(json, element);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void column(JsonGenerator json, Column column) throws IOException {
        json.writeStringField("title", column.getTitle());
        json.writeStringField("kind", column.getKind().getLiteral());
    }

    private static void row(JsonGenerator json, Row row, Map<String, Column> columns) throws IOException {
        json.writeStringField("parent", row.eContainer() instanceof Row parent ? parent.getId() : null);
        json.writeStringField("text", row.getText());
        json.writeObjectFieldStart("cells");
        for (Map.Entry<String, Column> column : columns.entrySet()) {
            optional(
                    json,
                    column.getKey(),
                    Cells.find(row, column.getValue()).map(Cell::getValue).orElse(""));
        }
        json.writeEndObject();
        optional(json, "colour", row.getBackground());
        optional(json, "notes", row.getNotes());
        ExtensionsJson.write(json, row);
    }

    private static void item(JsonGenerator json, Item item) throws IOException {
        Timing timing = item.getTiming();
        json.writeStringField("row", ((Row) item.eContainer()).getId());
        json.writeStringField("text", item.getText());
        json.writeStringField("start", start(timing));
    }

    private static void schedule(JsonGenerator json, Schedule schedule) throws IOException {
        item(json, schedule);
        Timing timing = schedule.getTiming();
        json.writeStringField("end", timing.isPoint() ? null : finish(timing));
        json.writeObjectField("progress", Progress.of(schedule));
        optional(json, "actualStart", dayOrTime(schedule.getActualStart(), 0));
        optional(json, "actualEnd", dayOrTime(schedule.getActualEnd(), 1));
        optional(json, "deadline", dayOrTime(schedule.getDeadline(), 1));
        optional(json, "notBefore", dayOrTime(schedule.getNotBefore(), 0));
        flag(json, "pinned", schedule.isPinned());
        optional(json, "reminder", schedule.getReminder());
        if (schedule.getPriority() != null) {
            json.writeNumberField("priority", schedule.getPriority());
        }
        flag(json, "urgent", schedule.isUrgent());
        optional(json, "completed", schedule.getCompleted());
        optional(json, "colour", schedule.getFill());
        optional(json, "notes", schedule.getNotes());
        ExtensionsJson.write(json, schedule);
    }

    /** Midnight is written as a day: the one that starts then, or for an end the one before. */
    private static String dayOrTime(@Nullable LocalDateTime time, int daysBack) {
        if (time == null) {
            return "";
        }
        return (time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().minusDays(daysBack)
                        : time)
                .toString();
    }

    private static void memo(JsonGenerator json, Memo memo) throws IOException {
        item(json, memo);
        optional(json, "colour", memo.getFill());
    }

    static void link(JsonGenerator json, Link link) throws IOException {
        json.writeStringField("from", link.getSource().getId());
        json.writeStringField("to", link.getTarget().getId());
        json.writeStringField("type", link.getType().getLiteral());
        json.writeStringField("lag", link.getLag().toString());
        optional(json, "colour", link.getColour());
    }

    private static void conflict(JsonGenerator json, Conflict conflict) throws IOException {
        json.writeStringField("kind", conflict.getKind().getLiteral());
        json.writeStringField("element", conflict.getElementId());
        json.writeStringField("field", conflict.getField().isEmpty() ? null : conflict.getField());
        json.writeStringField("author", conflict.getAuthor());
        json.writeStringField("time", Objects.toString(conflict.getTime(), null));
        json.writeStringField("label", conflict.getLabel());
        json.writeStringField("operations", conflict.getOperations());
    }

    private static void optional(JsonGenerator json, String name, @Nullable Object value) throws IOException {
        if (value != null && !value.equals("")) {
            json.writeStringField(name, value.toString());
        }
    }
}
