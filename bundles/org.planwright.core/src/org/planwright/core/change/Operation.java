package org.planwright.core.change;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What a change did to one element. Elements are named by id, so an operation means the same in every copy. */
public sealed interface Operation {
    String elementId();

    Operation inverse();

    /** The operations that take the given ones back. */
    static List<Operation> inverse(List<Operation> operations) {
        return operations.stream().map(Operation::inverse).toList();
    }

    /** A new element, with the fields that differ from their defaults. Each of its children has its own operation. */
    record Create(String elementId, EClass type, Place place, List<Field> fields) implements Operation {
        @Override
        public Operation inverse() {
            return new Delete(elementId, type, place, fields);
        }

        /** The ids of the elements that it cannot stand without: its parent, and what it must refer to. */
        public List<String> needs() {
            List<String> ids = new ArrayList<>(List.of(place.parentId()));
            for (Field field : fields) {
                if (field.feature() instanceof EReference reference && reference.isRequired()) {
                    ids.addAll(field.value().literals());
                }
            }
            return ids;
        }
    }

    /** A deleted element, with all that is needed to bring it back. Each of its children has its own operation. */
    record Delete(String elementId, EClass type, Place place, List<Field> fields) implements Operation {
        @Override
        public Operation inverse() {
            return new Create(elementId, type, place, fields);
        }
    }

    /** A new value for an attribute or a reference. */
    record Update(String elementId, EStructuralFeature feature, Value before, Value after) implements Operation {
        @Override
        public Operation inverse() {
            return new Update(elementId, feature, after, before);
        }
    }

    /** A new parent, or a new position among siblings. */
    record Move(String elementId, Place from, Place to) implements Operation {
        @Override
        public Operation inverse() {
            return new Move(elementId, to, from);
        }
    }
}
