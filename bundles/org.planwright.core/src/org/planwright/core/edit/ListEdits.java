package org.planwright.core.edit;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Documented;
import org.planwright.model.Element;

/**
 * Adds to and reorders the small lists of an element: related documents, colour rules, favourite shapes, properties.
 */
public final class ListEdits {
    private ListEdits() {}

    public static <T extends Element> T add(PlanDocument document, List<T> list, T element) {
        document.edit(Messages.get("change.add", Names.of(element)), () -> list.add(element));
        return element;
    }

    /** Moves an element past its neighbour above (-1) or below (1), if it has one. */
    public static <T extends Element> void move(PlanDocument document, EList<T> list, T element, int direction) {
        int position = list.indexOf(element) + direction;
        if (position >= 0 && position < list.size()) {
            document.edit(Messages.get("change.move", Names.of(element)), () -> list.move(position, element));
        }
    }

    /** Gives each owner those of the documents that it lacks. */
    public static void attach(PlanDocument document, Collection<? extends Documented> owners, List<String> locations) {
        document.edit(Messages.get("change.attach", locations.size(), Names.of(owners)), () -> {
            for (Documented owner : owners) {
                for (String location : locations) {
                    if (owner.getDocuments().stream()
                            .noneMatch(each -> each.getLocation().equals(location))) {
                        owner.getDocuments().add(NewElements.document(location));
                    }
                }
            }
        });
    }
}
