package org.planwright.core.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Plan;

/**
 * Carries out operations on a plan, inside a transaction. It throws a {@link Refusal} if they name a missing element.
 */
final class Applier {
    private final ElementIndex index;
    private final Map<String, Element> spares;
    private final Map<String, Element> created = new HashMap<>();
    private final List<Placement> placements = new ArrayList<>();

    private record Placement(Element element, Place place) {}

    private Applier(ElementIndex index, Map<String, Element> spares) {
        this.index = index;
        this.spares = spares;
    }

    /** @param spares objects that have left the plan, to be used again for the elements with their ids */
    static void apply(List<Operation> operations, ElementIndex index, Map<String, Element> spares) {
        Applier applier = new Applier(index, spares);
        applier.createAndDetach(operations);
        applier.place();
        applier.writeFields(operations);
    }

    /** All that moves leaves its list first, so that no step on the way makes a row its own ancestor. */
    private void createAndDetach(List<Operation> operations) {
        List<Element> moving = new ArrayList<>();
        Set<Element> deleted = new LinkedHashSet<>();
        for (Operation operation : operations) {
            if (operation instanceof Operation.Create create) {
                Element element = spares.get(create.elementId());
                if (element == null || element.eClass() != create.type()) {
                    element = (Element) EcoreUtil.create(create.type());
                    element.setId(create.elementId());
                } else {
                    wipe(element);
                    moving.add(element);
                }
                created.put(create.elementId(), element);
                placements.add(new Placement(element, create.place()));
            } else if (operation instanceof Operation.Move move) {
                Element element = contained(move.elementId());
                moving.add(element);
                placements.add(new Placement(element, move.to()));
            } else if (operation instanceof Operation.Delete) {
                deleted.add(contained(operation.elementId()));
            }
        }
        deleted.stream()
                .filter(element -> !deleted.contains(element.eContainer()))
                .forEach(moving::add);
        Trees.detach(moving);
    }

    private Element contained(String id) {
        Element element = index.require(id);
        if (element instanceof Plan) {
            throw new Refusal(Messages.get("edit.deletePlan"));
        }
        return element;
    }

    private static void wipe(Element element) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (Field.isField(feature) || feature instanceof EReference list && list.isContainment()) {
                element.eUnset(feature);
            }
        }
    }

    private void place() {
        placements.sort(Comparator.comparingInt(placement -> placement.place().index()));
        for (Placement placement : placements) {
            Place place = placement.place();
            Element parent = element(place.parentId());
            requireFeature(parent, place.list());
            requireKind(placement.element(), place.list());
            if (EcoreUtil.isAncestor(placement.element(), parent)) {
                throw new Refusal(Messages.get("rule.rowInsideItself"));
            }
            EList<Element> siblings = new Slot(parent, place.list()).children();
            siblings.add(position(place, siblings), placement.element());
        }
    }

    private static int position(Place place, List<Element> siblings) {
        String afterId = place.afterId();
        if (afterId == null) {
            return 0;
        }
        int hint = Math.min(place.index(), siblings.size());
        // Others have rarely shifted the neighbour far, so the search spreads from where it was.
        for (int distance = 0; distance <= Math.max(hint, siblings.size() - hint); distance++) {
            for (int position : new int[] {hint - distance, hint + distance}) {
                if (position > 0
                        && position <= siblings.size()
                        && afterId.equals(siblings.get(position - 1).getId())) {
                    return position;
                }
            }
        }
        return hint;
    }

    private void writeFields(List<Operation> operations) {
        for (Operation operation : operations) {
            if (operation instanceof Operation.Create create) {
                create.fields().forEach(field -> write(create.elementId(), field.feature(), field.value()));
            } else if (operation instanceof Operation.Update update) {
                write(update.elementId(), update.feature(), update.after());
            }
        }
    }

    private void write(String id, EStructuralFeature feature, Value value) {
        Element element = element(id);
        requireFeature(element, feature);
        value.writeTo(element, feature, target -> requireKind(element(target), feature));
    }

    private static Element requireKind(Element element, EStructuralFeature feature) {
        if (!feature.getEType().isInstance(element)) {
            throw new Refusal(Messages.get("rule.wrongKind", Names.of(element), feature.getName()));
        }
        return element;
    }

    private static void requireFeature(Element element, EStructuralFeature feature) {
        if (!feature.getEContainingClass().isInstance(element)) {
            throw new Refusal(Messages.get("rule.noSuchField", Names.of(element), feature.getName()));
        }
    }

    private Element element(String id) {
        Element element = created.get(id);
        return element == null ? index.require(id) : element;
    }
}
