package org.planwright.storage.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.document.Trees;
import org.planwright.core.text.DateText;
import org.planwright.core.text.FieldText;
import org.planwright.model.Conflict;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.storage.text.Messages;

/** One of two copies that are compared: finds its elements, and puts them into words. */
final class Side {
    private final Plan plan;
    private final Map<String, Element> elements = new HashMap<>();
    private final Map<String, Integer> order = new HashMap<>();
    private final FieldText text;

    Side(Plan plan, DateText dates) {
        this.plan = plan;
        Trees.walk(plan, element -> {
            elements.put(element.getId(), element);
            order.put(element.getId(), order.size());
        });
        text = new FieldText(dates, id -> Optional.of(element(id)));
    }

    /** The two plans may have different ids, so an id that is unknown here is that of the other plan. */
    Element element(String id) {
        return elements.getOrDefault(id, plan);
    }

    /** Where the element comes in the plan, from the top. */
    int rank(String id) {
        return order.getOrDefault(id, 0);
    }

    String name(String id) {
        return element(id) instanceof Conflict conflict
                ? Messages.get("compare.conflict", conflict.getLabel())
                : text.element(id);
    }

    String value(EStructuralFeature feature, Value value) {
        return text.value(feature, value);
    }

    String place(Place place) {
        String afterId = place.afterId();
        return afterId == null
                ? Messages.get("compare.first", text.place(place))
                : Messages.get("compare.after", text.place(place), name(afterId));
    }

    /** What is worth knowing of an element that only this copy has, and how many others come with it. */
    String summary(Operation.Create root, long others) {
        Element element = element(root.elementId());
        List<String> parts = new ArrayList<>();
        parts.add(root.type().getName().toLowerCase(Locale.ROOT));
        if (element instanceof Row || element instanceof Item) {
            parts.add(text.place(root.place()));
        }
        if (element instanceof Item) {
            parts.add(value(PlanPackage.Literals.ITEM__TIMING, Value.of(element, PlanPackage.Literals.ITEM__TIMING)));
        }
        if (others > 0) {
            parts.add(Messages.get("compare.with", others));
        }
        return String.join(", ", parts);
    }
}
