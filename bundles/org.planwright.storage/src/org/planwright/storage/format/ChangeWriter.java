package org.planwright.storage.format;

import java.util.List;
import java.util.function.Consumer;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.model.PlanPackage;

/** Writes changes and operations as XML on one line. */
public final class ChangeWriter {
    private final StringBuilder out = new StringBuilder();

    private ChangeWriter() {}

    public static String write(Change change) {
        return write(change, writer -> {});
    }

    /** As a record, whose first operation says so if it needs more than the first {@link Release}. */
    static String record(Change change, String planId) {
        NeededRelease needed = new NeededRelease();
        change.operations().forEach(needed::add);
        return write(change, writer -> needed.get().ifPresent(release -> writer.mark(release, change.id(), planId)));
    }

    private void mark(Release release, ChangeId change, String planId) {
        out.append("<create");
        attribute("id", Release.MARK_ID + '~' + change.writer() + '~' + change.counter());
        attribute("type", release.uri() + '#' + Release.MARK_TYPE);
        out.append('>');
        place("at", new Place(planId, PlanPackage.Literals.EXTENSIBLE__EXTENSIONS, null, 0));
        out.append("</create>");
    }

    private static String write(Change change, Consumer<ChangeWriter> opening) {
        ChangeWriter writer = new ChangeWriter();
        writer.out.append("<change");
        writer.attribute("writer", change.id().writer());
        writer.attribute("counter", Long.toString(change.id().counter()));
        writer.attribute("author", change.author());
        writer.attribute("time", change.time().toString());
        writer.attribute("label", change.label());
        writer.out.append('>');
        opening.accept(writer);
        change.operations().forEach(writer::operation);
        return writer.out.append("</change>").toString();
    }

    /** The form in which a conflict keeps its operations. {@link ChangeReader#operations(String)} reads it. */
    public static String write(List<Operation> operations) {
        ChangeWriter writer = new ChangeWriter();
        operations.forEach(writer::operation);
        return writer.out.toString();
    }

    private void operation(Operation operation) {
        if (operation instanceof Operation.Create create) {
            element("create", create);
        } else if (operation instanceof Operation.Delete delete) {
            element("delete", (Operation.Create) delete.inverse());
        } else if (operation instanceof Operation.Update update) {
            out.append("<set");
            attribute("id", update.elementId());
            attribute("field", ModelNames.of(update.feature()));
            out.append('>');
            value("from", update.before());
            value("to", update.after());
            out.append("</set>");
        } else if (operation instanceof Operation.Move move) {
            out.append("<move");
            attribute("id", move.elementId());
            out.append('>');
            place("from", move.from());
            place("to", move.to());
            out.append("</move>");
        }
    }

    private void element(String tag, Operation.Create element) {
        out.append('<').append(tag);
        attribute("id", element.elementId());
        attribute("type", ModelNames.of(element.type()));
        out.append('>');
        place("at", element.place());
        element.fields().forEach(field -> value(field.feature().getName(), field.value()));
        out.append("</").append(tag).append('>');
    }

    private void place(String tag, Place place) {
        out.append('<').append(tag);
        attribute("parent", place.parentId());
        attribute("list", ModelNames.of(place.list()));
        String afterId = place.afterId();
        if (afterId != null) {
            attribute("after", afterId);
        }
        attribute("index", Integer.toString(place.index()));
        out.append("/>");
    }

    private void value(String tag, Value value) {
        for (String literal : value.literals()) {
            out.append('<').append(tag).append('>');
            XmlText.append(out, literal);
            out.append("</").append(tag).append('>');
        }
    }

    private void attribute(String name, String value) {
        XmlText.attribute(out, name, value);
    }
}
