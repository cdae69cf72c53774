package org.planwright.ui.colleagues;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.change.Change;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.core.text.FieldText;
import org.planwright.core.words.Names;
import org.planwright.model.PlanPackage.Literals;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.text.Messages;

/** What a change did, a line for each value, with the old and the new. */
record ChangeLines(Change change, DocumentSite site) {
    private static final int MOST = 40;

    List<String> lines() {
        FieldText text = new FieldText(site.dates(), site.document().index()::find);
        List<String> lines = change.operations().stream()
                .limit(MOST)
                .flatMap(operation -> line(operation, text).stream())
                .map(TextFit::oneLine)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (change.operations().size() > MOST) {
            lines.add(Messages.get("history.more", change.operations().size() - MOST));
        }
        return lines;
    }

    private static Optional<String> line(Operation operation, FieldText text) {
        String subject = text.element(operation.elementId());
        if (operation instanceof Operation.Update set) {
            return Optional.of(Messages.get(
                    "history.set",
                    subject,
                    Names.ofField(set.feature()),
                    text.value(set.feature(), set.before()),
                    text.value(set.feature(), set.after())));
        } else if (operation instanceof Operation.Move move) {
            return Optional.of(Messages.get("history.moved", subject, text.place(move.to())));
        } else if (operation instanceof Operation.Create made) {
            return values(made.type(), made.fields(), subject, text).map(what -> Messages.get("history.added", what));
        }
        Operation.Delete gone = (Operation.Delete) operation;
        return values(gone.type(), gone.fields(), subject, text).map(what -> Messages.get("history.deleted", what));
    }

    /** By what it held at the time. Empty for a part that nobody would know by itself. */
    private static Optional<String> values(EClass type, List<Field> fields, String subject, FieldText text) {
        if (type == Literals.BASELINE_DATES || type == Literals.DROPPED_TASK) {
            return Optional.empty();
        }
        List<EStructuralFeature> telling = List.of(
                Literals.LINKABLE__TEXT,
                Literals.NAMED__NAME,
                Literals.COLUMN__TITLE,
                Literals.ITEM__TIMING,
                Literals.CELL__COLUMN,
                Literals.CELL__VALUE,
                Literals.LINK__SOURCE,
                Literals.LINK__TARGET);
        String held = fields.stream()
                .filter(field -> telling.contains(field.feature()))
                .map(field -> text.value(field.feature(), field.value()))
                .collect(Collectors.joining(type == Literals.LINK ? " → " : ", "));
        return Optional.of(held.isEmpty() ? subject : held);
    }
}
