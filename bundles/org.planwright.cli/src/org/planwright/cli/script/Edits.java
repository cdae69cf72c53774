package org.planwright.cli.script;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Placement;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.words.Names;
import org.planwright.exchange.json.JsonFields;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;

/** The operations that change a plan. Each is one change and one undo step, and returns the element it was about. */
final class Edits {
    private final PlanDocument document;
    private final Request request;
    private final FieldEdits fields;
    private final FieldValues values;

    Edits(PlanDocument document, Request request) {
        this.document = document;
        this.request = request;
        fields = new FieldEdits(document, request);
        values = new FieldValues(document.index(), request);
    }

    Element addRow() {
        allowFieldsOf(PlanPackage.Literals.ROW);
        Row row = request.identified(NewElements.row(request.text("text")), document.index());
        Element parent = parent(document.plan());
        // Its cells may add columns, which belong to the same step.
        document.edit(Messages.get("change.addRow", Names.of(row)), () -> {
            fields.writeTo(row);
            RowEdits.add(document, parent, before(parent), row);
        });
        return row;
    }

    Element addSchedule() {
        allowFieldsOf(PlanPackage.Literals.SCHEDULE);
        return ItemEdits.add(document, values.row("row"), filled(NewElements.schedule("", Timings.of(request))));
    }

    /** A row with its one schedule, which the id and the schedule's fields are for. */
    Element addTask() {
        request.allow(Stream.concat(
                        Stream.of("parent", "before", "duration", "after", "cells"),
                        FieldEdits.names(JsonFields.of(PlanPackage.Literals.SCHEDULE)).stream()
                                .filter(name -> !name.equals("row")))
                .toList());
        return new NewTask(document, request)
                .add(filled(NewElements.schedule("", Timing.point(document.today()))), fields);
    }

    Element addBaseline() {
        request.allow(List.of("text"));
        return Baselines.take(
                document, request.identified(NewElements.baseline(request.text("text")), document.index()));
    }

    Element addMemo() {
        allowFieldsOf(PlanPackage.Literals.MEMO);
        Timing time = Timings.of(request);
        Memo memo = NewElements.memo("", time.start());
        memo.setTiming(time);
        return ItemEdits.add(document, values.row("row"), filled(memo));
    }

    Element addLink() {
        allowFieldsOf(PlanPackage.Literals.LINK);
        return ItemEdits.link(document, filled(NewElements.link(values.linkEnd("from"), values.linkEnd("to"))));
    }

    /** It takes the fields that say where an element is too, so that a line of {@code dump} can be sent back. */
    Element set() {
        Element element = values.element("id");
        if (JsonFields.of(element).isEmpty()) {
            throw new Refusal(Messages.get("set.unsupported", Names.quoted(element.getId())));
        }
        List<String> given = request.names().stream()
                .filter(name -> !name.equals("op") && !name.equals("id"))
                .toList();
        ElementEdits.update(document, List.of(element), String.join(", ", given), each -> {
            ExtensionEdits extensions = new ExtensionEdits(document, request, element);
            List<String> names = extensions.names();
            request.allow(names);
            if (given.isEmpty()) {
                throw new Refusal(Messages.get("set.nothing", String.join(", ", names)));
            }
            fields.writeTo(element);
            if (element instanceof Item item) {
                boolean retimed = request.has("start") || request.has("end");
                place(item, retimed ? Timings.changed(item.getTiming(), request) : item.getTiming());
            } else if (element instanceof Row row && (request.has("before") || parent(row) != row.eContainer())) {
                place(row);
            }
            extensions.apply();
        });
        return element;
    }

    Element move() {
        Element element = values.element("id");
        if (element instanceof Row row) {
            requireSome("parent", "before");
            place(row);
        } else if (element instanceof Item item) {
            requireSome("row", "start");
            place(
                    item,
                    request.has("start") ? Timings.moved(item.getTiming(), request.date("start")) : item.getTiming());
        } else {
            throw request.wrong("id", Messages.get("kind.movable"));
        }
        return element;
    }

    Element delete() {
        request.allow(List.of());
        Element element = values.element("id");
        ElementEdits.delete(document, List.of(element));
        return element;
    }

    private void allowFieldsOf(EClass type) {
        request.allow(FieldEdits.names(JsonFields.of(type)));
    }

    private void requireSome(String first, String second) {
        request.allow(List.of(first, second));
        if (!request.has(first) && !request.has(second)) {
            throw new Refusal(Messages.get("move.nowhere", Names.quoted(first), Names.quoted(second)));
        }
    }

    private void place(Item item, Timing timing) {
        Placement placement = Placement.of(item).at(timing);
        ItemEdits.move(document, List.of(request.has("row") ? placement.in(values.row("row")) : placement));
    }

    private void place(Row row) {
        Element parent = parent(row);
        RowEdits.move(document, List.of(row), parent, before(parent));
    }

    /** The parent that is named, else that of the row named {@code before}, else that of the given row or the top. */
    private Element parent(Element current) {
        if (request.has("parent")) {
            return request.hasValue("parent") ? values.row("parent") : document.plan();
        }
        if (request.hasValue("before")) {
            return RowEdits.parentOf(values.row("before"));
        }
        return current instanceof Row row ? RowEdits.parentOf(row) : current;
    }

    private @Nullable Row before(Element parent) {
        if (!request.hasValue("before")) {
            return null;
        }
        Row sibling = values.row("before");
        if (sibling.eContainer() != parent) {
            throw request.wrong("before", Messages.get("kind.sibling"));
        }
        return sibling;
    }

    private <T extends Element> T filled(T element) {
        fields.writeTo(request.identified(element, document.index()));
        return element;
    }
}
