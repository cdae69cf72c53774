package org.planwright.core.edit;

import java.util.Collection;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Aspect;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;

/** Edits that apply to any kind of element. */
public final class ElementEdits {
    private ElementEdits() {}

    /** Deletes the elements with their contents, and with the links and cells that depend on them. */
    public static void delete(PlanDocument document, Collection<? extends Element> elements) {
        if (elements.contains(document.plan())) {
            throw new Refusal(Messages.get("edit.deletePlan"));
        }
        document.edit(Messages.get("change.delete", Names.of(elements)), () -> {
            Aspect.INSTALLED.forEach(aspect -> aspect.rescue(document, elements));
            Trees.detach(elements);
        });
    }

    /** Refuses an element that was picked before a colleague deleted it. */
    public static void requirePresent(PlanDocument document, Element element) {
        if (!EcoreUtil.isAncestor(document.plan(), element)) {
            throw new Refusal(Messages.get("edit.gone", Names.of(element)));
        }
    }

    /** The first name given to the only schedule of a nameless row names the row too. */
    public static void rename(PlanDocument document, Linkable element, String text) {
        document.edit(renaming(element, text), () -> {
            if (element.getText().isEmpty()
                    && element instanceof Schedule
                    && element.eContainer() instanceof Row row
                    && row.getText().isEmpty()
                    && row.getSchedules().size() == 1) {
                row.setText(text);
            }
            element.setText(text);
        });
    }

    /** A memo that is lower than its new text needs grows. */
    public static void rename(PlanDocument document, Memo memo, String text, int leastHeight) {
        document.edit(renaming(memo, text), () -> {
            memo.setText(text);
            memo.setHeight(Math.max(memo.getHeight(), leastHeight));
        });
    }

    private static String renaming(Linkable element, String text) {
        return element.getText().isEmpty() && !text.isBlank()
                ? Messages.get("change.name", Names.quoted(text))
                : Messages.get("change.rename", Names.of(element));
    }

    /**
     * Gives all the elements one value; null restores the default.
     *
     * @param fieldName what the user calls the field, for the undo label
     */
    public static void set(
            PlanDocument document,
            Collection<? extends Element> elements,
            String fieldName,
            EStructuralFeature feature,
            @Nullable Object value) {
        update(
                document,
                elements,
                fieldName,
                element -> element.eSet(feature, value == null ? feature.getDefaultValue() : value));
    }

    /** Sets the fill of items, the background of rows and the line of links; null restores the default. */
    public static void paint(
            PlanDocument document, Collection<? extends Element> elements, String fieldName, @Nullable Colour colour) {
        update(document, elements, fieldName, element -> {
            if (element instanceof Item item) {
                item.setFill(colour);
            } else if (element instanceof Row row) {
                row.setBackground(colour);
            } else if (element instanceof Link link) {
                link.setColour(colour);
            }
        });
    }

    /** Changes one field of each element, to a value that may depend on the element. */
    public static <T extends Element> void update(
            PlanDocument document, Collection<T> elements, String fieldName, Consumer<? super T> update) {
        document.edit(Messages.get("change.set", fieldName, Names.of(elements)), () -> elements.forEach(update));
    }
}
