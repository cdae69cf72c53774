package org.planwright.cli.script;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.planwright.cli.text.Messages;
import org.planwright.core.change.Ids;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.Progress;
import org.planwright.core.words.Names;
import org.planwright.exchange.json.CellKeys;
import org.planwright.exchange.json.JsonField;
import org.planwright.exchange.json.JsonFields;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Gives elements their own fields of a request, as {@link JsonFields} lists them. Null clears a field. */
final class FieldEdits {
    private final PlanDocument document;
    private final Request request;

    FieldEdits(PlanDocument document, Request request) {
        this.document = document;
        this.request = request;
    }

    /** Of those that a request may have. */
    static List<String> names(List<JsonField> fields) {
        return fields.stream()
                .filter(field -> field.use() != JsonField.Use.PRINTED_ONLY)
                .map(JsonField::name)
                .toList();
    }

    /** Sets all but the element's place and timing. Call it inside an edit, or on an element outside the plan. */
    void writeTo(Element element) {
        FieldValues values = new FieldValues(document.index(), request);
        for (JsonField field : JsonFields.of(element.eClass())) {
            if (request.has(field.name())) {
                switch (field.form()) {
                    case PLACE, TIMING_START, TIMING_END -> {}
                    case CELLS -> writeCells((Row) element, field.name());
                    case PROGRESS -> Progress.set((Schedule) element, (Integer) values.of(field));
                    default -> element.eSet(field.feature(), values.of(field));
                }
            }
        }
    }

    void writeCells(Row row, String name) {
        if (request.hasValue(name)) {
            Request cells = request.object(name);
            for (String key : cells.names()) {
                String text = cells.cellText(key);
                column(key, !text.isEmpty()).ifPresent(column -> write(row, column, text));
            }
        }
    }

    /** A value from before the column changed its type can be sent back as it is. */
    private void write(Row row, Column column, String text) {
        if (Cells.find(row, column).filter(cell -> cell.getValue().equals(text)).isEmpty()) {
            CellEdits.type(document, row, column, text, new DateText(Locale.ROOT));
        }
    }

    private Optional<Column> column(String key, boolean create) {
        Column column = CellKeys.of(document.plan()).get(key);
        if (column != null && !ColumnKinds.isTyped(column.getKind())) {
            throw new Refusal(Messages.get("cell.automatic", Names.quoted(key)));
        }
        if (column != null || !create) {
            return Optional.ofNullable(column);
        }
        Column added = NewElements.column(key, ColumnKind.TEXT);
        // With an id that follows from its title, scripts that add the column at the same moment add one.
        UUID digest = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8));
        String id = Ids.derived(document.plan().getId(), digest.toString().substring(0, 8));
        if (document.index().find(id).isEmpty()) {
            added.setId(id);
        }
        return Optional.of(
                ColumnEdits.add(document, document.plan().getColumns().size(), added));
    }
}
