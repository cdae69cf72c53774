package org.planwright.exchange.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.core.query.PercentDone;
import org.planwright.core.totals.Cells;
import org.planwright.exchange.json.JsonField.Use;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Extension;
import org.planwright.model.Item;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Writes the {@link JsonFields} of one plan's elements into objects that are open. */
public final class ElementJson {
    private final JsonGenerator json;
    private final Map<String, Column> columns;

    ElementJson(JsonGenerator json, Plan plan) {
        this.json = json;
        columns = CellKeys.of(plan);
    }

    /** Its own fields, and then its extensions. */
    void write(Element element) throws IOException {
        fields(element, JsonFields.of(element));
        extensions(element);
    }

    void fields(Element element, List<JsonField> fields) throws IOException {
        for (JsonField field : fields) {
            if (isPrinted(element, field)) {
                json.writeFieldName(field.name());
                value(element, field);
            }
        }
    }

    void extensions(Element element) throws IOException {
        for (Map.Entry<String, List<Extension>> named :
                JsonFields.extensions(element).entrySet()) {
            json.writeObjectFieldStart(named.getKey());
            write(named.getValue().get(0));
            json.writeEndObject();
            if (named.getValue().size() > 1) {
                json.writeFieldName(JsonFields.listName(named.getKey()));
                plain(named.getValue(), true);
            }
        }
    }

    private static boolean isPrinted(Element element, JsonField field) {
        return field.use() == Use.WHEN_SET
                ? element.eIsSet(field.feature()) && element.eGet(field.feature()) != null
                : field.use() != Use.TAKEN_ONLY;
    }

    private void value(Element element, JsonField field) throws IOException {
        EStructuralFeature feature = field.feature();
        switch (field.form()) {
            case PLACE -> json.writeString(element.eContainer() instanceof Row row ? row.getId() : null);
            case CELLS -> cells((Row) element);
            case TIMING_START -> json.writeString(start(((Item) element).getTiming()));
            case TIMING_END -> json.writeString(end(((Item) element).getTiming()));
            case PROGRESS -> json.writeObject(PercentDone.of((Schedule) element));
            case DAY_START -> json.writeString(dayOrTime((LocalDateTime) element.eGet(feature), 0));
            case DAY_END -> json.writeString(dayOrTime((LocalDateTime) element.eGet(feature), 1));
            default ->
                plain(element.eGet(feature), feature instanceof EReference reference && reference.isContainment());
        }
    }

    private void plain(@Nullable Object value, boolean contained) throws IOException {
        if (value instanceof List<?> many) {
            json.writeStartArray();
            for (Object each : many) {
                plain(each, contained);
            }
            json.writeEndArray();
        } else if (value instanceof Element child && contained) {
            json.writeStartObject();
            json.writeStringField("id", child.getId());
            write(child);
            json.writeEndObject();
        } else if (value instanceof Element target) {
            json.writeString(target.getId());
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(Objects.toString(value, null));
        }
    }

    private void cells(Row row) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, Column> column : columns.entrySet()) {
            String value =
                    Cells.find(row, column.getValue()).map(Cell::getValue).orElse("");
            if (!value.isEmpty()) {
                json.writeStringField(column.getKey(), value);
            }
        }
        json.writeEndObject();
    }

    static String start(Timing timing) {
        return (timing.timed() ? timing.start() : timing.firstDay()).toString();
    }

    public static String finish(Timing timing) {
        return (timing.timed() ? timing.finish() : timing.lastDay()).toString();
    }

    /** Null for a point. */
    static @Nullable String end(Timing timing) {
        return timing.isPoint() ? null : finish(timing);
    }

    /** Midnight is written as a day: the one that starts then, or for an end the one before. */
    private static String dayOrTime(LocalDateTime time, int daysBack) {
        boolean midnight = time.toLocalTime().equals(LocalTime.MIDNIGHT);
        return (midnight ? time.toLocalDate().minusDays(daysBack) : time).toString();
    }
}
