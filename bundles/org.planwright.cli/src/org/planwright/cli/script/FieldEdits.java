package org.planwright.cli.script;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.DateText;
import org.planwright.core.text.Names;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.Due;
import org.planwright.core.totals.Progress;
import org.planwright.core.totals.Summaries;
import org.planwright.exchange.json.CellKeys;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;

/** Gives elements the fields of a request, under the names that {@code dump} prints. Null clears a field. */
final class FieldEdits {
    static final List<String> OF_ROW = List.of("parent", "before", "text", "cells", "colour", "notes");
    static final List<String> OF_SCHEDULE = List.of(
            "row",
            "text",
            "start",
            "end",
            "progress",
            "actualStart",
            "actualEnd",
            "deadline",
            "notBefore",
            "pinned",
            "reminder",
            "priority",
            "urgent",
            "completed",
            "colour",
            "notes");
    static final List<String> OF_MEMO = List.of("row", "text", "start", "colour");
    static final List<String> OF_LINK = List.of("from", "to", "type", "lag", "colour");

    private final PlanDocument document;
    private final Request request;

    FieldEdits(PlanDocument document, Request request) {
        this.document = document;
        this.request = request;
    }

    /** The fields that {@code set} takes for the element. */
    static List<String> of(Element element) {
        return switch (element.eClass().getName()) {
            case "Row" -> OF_ROW;
            case "Schedule" -> OF_SCHEDULE;
            case "Memo" -> OF_MEMO;
            case "Link" -> OF_LINK;
            case "Plan" -> List.of("title", "notes", "automatic", "region", "week");
            case "Column" -> List.of("title");
            default -> throw new Refusal(Messages.get("set.unsupported", Names.quoted(element.getId())));
        };
    }

    /** Sets all but the element's place and timing. Call it inside an edit, or on an element outside the plan. */
    void writeTo(Element element) {
        if (element instanceof Linkable linkable) {
            given("text", request::text, linkable::setText);
        }
        if (element instanceof Item item) {
            colour(item::setFill);
        }
        if (element instanceof Row row) {
            write(row);
        } else if (element instanceof Schedule schedule) {
            write(schedule);
        } else if (element instanceof Link link) {
            write(link);
        } else if (element instanceof Column column) {
            given("title", request::text, column::setTitle);
        } else if (element instanceof Plan plan) {
            given("title", request::text, plan::setTitle);
            given("notes", request::text, plan::setNotes);
            given("automatic", request::flag, plan::setAutomatic);
            given("region", request::region, plan::setRegion);
            if (request.has("week")) {
                plan.setWeek(request.week("week"));
            }
        }
    }

    private void write(Row row) {
        given("notes", request::text, row::setNotes);
        colour(row::setBackground);
        if (request.hasValue("cells")) {
            Request cells = request.object("cells");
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
        String id = document.plan().getId() + "~"
                + UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .substring(0, 8);
        if (document.index().find(id).isEmpty()) {
            added.setId(id);
        }
        return Optional.of(
                ColumnEdits.add(document, document.plan().getColumns().size(), added));
    }

    private void write(Schedule schedule) {
        given("notes", request::text, schedule::setNotes);
        if (request.has("progress")) {
            Progress.set(schedule, request.whole("progress", 0, 100, Messages.get("kind.percent")));
        }
        time("actualStart", DateText.Typed::asStart, schedule::setActualStart);
        time("actualEnd", DateText.Typed::asEnd, schedule::setActualEnd);
        time("deadline", DateText.Typed::asEnd, schedule::setDeadline);
        time("notBefore", DateText.Typed::asStart, schedule::setNotBefore);
        time("reminder", DateText.Typed::date, schedule::setReminder);
        time("completed", DateText.Typed::date, schedule::setCompleted);
        given("pinned", request::flag, schedule::setPinned);
        given("urgent", request::flag, schedule::setUrgent);
        if (request.has("priority")) {
            schedule.setPriority(request.whole("priority", 1, Due.LOWEST_PRIORITY, Messages.get("kind.priority")));
        }
    }

    private void write(Link link) {
        given("from", this::linkEnd, link::setSource);
        given("to", this::linkEnd, link::setTarget);
        given("type", request::linkType, link::setType);
        given("lag", request::lag, link::setLag);
        colour(link::setColour);
    }

    Linkable linkEnd(String name) {
        if (element(name) instanceof Linkable end && !(end instanceof Row row && !Summaries.isParent(row))) {
            return end;
        }
        throw request.wrong(name, Messages.get("kind.linkEnd"));
    }

    Row row(String name) {
        if (element(name) instanceof Row row) {
            return row;
        }
        throw request.wrong(name, Messages.get("kind.row"));
    }

    Element element(String name) {
        return document.index().require(request.string(name));
    }

    private <T> void given(String name, Function<String, T> value, Consumer<T> setter) {
        if (request.has(name)) {
            setter.accept(value.apply(name));
        }
    }

    private void colour(Consumer<@Nullable Colour> setter) {
        if (request.has("colour")) {
            setter.accept(request.colour("colour"));
        }
    }

    private <T> void time(String name, Function<DateText.Typed, T> meaning, Consumer<@Nullable T> setter) {
        if (request.has(name)) {
            setter.accept(request.hasValue(name) ? meaning.apply(request.date(name)) : null);
        }
    }
}
