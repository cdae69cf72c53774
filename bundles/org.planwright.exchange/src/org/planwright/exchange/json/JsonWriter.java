package org.planwright.exchange.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.query.Rows;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.model.Conflict;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.storage.Mode;

/** Streams a plan as UTF-8 JSON, one element a line. Fields beyond the basic ones are left out where they are unset. */
public final class JsonWriter implements PlanWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    interface Content<T> {
        void write(T element) throws IOException;
    }

    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        write(plan, options.mode(), out);
    }

    public void write(Plan plan, Mode mode, OutputStream out) throws IOException {
        List<Row> rows = new ArrayList<>();
        flatten(plan.getRows(), rows);
        try (JsonGenerator json = open(out)) {
            ElementJson elements = new ElementJson(json, plan);
            json.writeStartObject();
            json.writeStringField("id", plan.getId());
            // The mode is the file's and no field of the plan. It has its place after the title.
            List<JsonField> fields = JsonFields.of(plan);
            elements.fields(plan, fields.subList(0, 1));
            json.writeStringField("mode", mode.name().toLowerCase(Locale.ROOT));
            elements.fields(plan, fields.subList(1, fields.size()));
            elements.extensions(plan);
            list(json, "columns", plan.getColumns(), elements::write);
            list(json, "rows", rows, elements::write);
            list(json, "schedules", children(rows, Row::getSchedules), elements::write);
            list(json, "links", plan.getLinks(), elements::write);
            list(json, "memos", children(rows, Row::getMemos), elements::write);
            list(json, "conflicts", plan.getConflicts(), each -> conflict(json, each));
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    public static JsonGenerator open(OutputStream out) throws IOException {
        return FACTORY.createGenerator(new OutputStreamWriter(out, StandardCharsets.UTF_8))
                .setPrettyPrinter(new ElementPerLine());
    }

    private static void flatten(List<Row> rows, List<Row> into) {
        for (Row row : rows) {
            into.add(row);
            if (Rows.isParent(row)) {
                flatten(row.getRows(), into);
            }
        }
    }

    private static <T> List<T> children(List<Row> rows, Function<Row, List<T>> ofRow) {
        return rows.stream().map(ofRow).flatMap(List::stream).toList();
    }

    static <T extends Element> void list(JsonGenerator json, String name, List<T> elements, Content<T> content)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T element : elements) {
            json.writeStartObject();
            json.writeStringField("id", element.getId());
            content.write(element);
            json.writeEndObject();
        }
        json.writeEndArray();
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
}
