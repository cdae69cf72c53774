package org.planwright.cli.script;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Placement;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.text.Names;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;

/** The operations that change a plan. Each is one change and one undo step, and returns the element it was about. */
final class Edits {
    private final PlanDocument document;
    private final Request request;
    private final FieldEdits fields;

    Edits(PlanDocument document, Request request) {
        this.document = document;
        this.request = request;
        fields = new FieldEdits(document, request);
    }

    Element addRow() {
        request.allow(FieldEdits.OF_ROW);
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
        request.allow(FieldEdits.OF_SCHEDULE);
        return ItemEdits.add(document, fields.row("row"), filled(NewElements.schedule("", Timings.of(request))));
    }

    Element addMemo() {
        request.allow(FieldEdits.OF_MEMO);
        Timing time = Timings.of(request);
        Memo memo = NewElements.memo("", time.start());
        memo.setTiming(time);
        return ItemEdits.add(document, fields.row("row"), filled(memo));
    }

    Element addLink() {
        request.allow(FieldEdits.OF_LINK);
        return ItemEdits.link(document, filled(NewElements.link(fields.linkEnd("from"), fields.linkEnd("to"))));
    }

    /** It takes the fields that say where an element is too, so that a line of {@code dump} can be sent back. */
    Element set() {
        Element element = fields.element("id");
        request.allow(FieldEdits.of(element));
        List<String> names =
                request.names().stream().filter(FieldEdits.of(element)::contains).toList();
        if (names.isEmpty()) {
            throw new Refusal(Messages.get("set.nothing", String.join(", ", FieldEdits.of(element))));
        }
        ElementEdits.update(document, List.of(element), String.join(", ", names), each -> {
            fields.writeTo(element);
            if (element instanceof Item item) {
                boolean retimed = request.has("start") || request.has("end");
                place(item, retimed ? Timings.changed(item.getTiming(), request) : item.getTiming());
            } else if (element instanceof Row row && (request.has("before") || parent(row) != row.eContainer())) {
                place(row);
            }
        });
        return element;
    }

    Element move() {
        Element element = fields.element("id");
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
        Element element = fields.element("id");
        ElementEdits.delete(document, List.of(element));
        return element;
    }

    private void requireSome(String first, String second) {
        request.allow(List.of(first, second));
        if (!request.has(first) && !request.has(second)) {
            throw new Refusal(Messages.get("move.nowhere", Names.quoted(first), Names.quoted(second)));
        }
    }

    private void place(Item item, Timing timing) {
        Placement placement = Placement.of(item).at(timing);
        ItemEdits.move(document, List.of(request.has("row") ? placement.in(fields.row("row")) : placement));
    }

    private void place(Row row) {
        Element parent = parent(row);
        RowEdits.move(document, List.of(row), parent, before(parent));
    }

    /** The parent that is named, else that of the row named {@code before}, else that of the given row or the top. */
    private Element parent(Element current) {
        if (request.has("parent")) {
            return request.hasValue("parent") ? fields.row("parent") : document.plan();
        }
        if (request.hasValue("before")) {
            return RowEdits.parentOf(fields.row("before"));
        }
        return current instanceof Row row ? RowEdits.parentOf(row) : current;
    }

    private @Nullable Row before(Element parent) {
        if (!request.hasValue("before")) {
            return null;
        }
        Row sibling = fields.row("before");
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
