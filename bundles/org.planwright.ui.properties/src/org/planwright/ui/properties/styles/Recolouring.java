package org.planwright.ui.properties.styles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.planwright.core.document.Slot;
import org.planwright.core.document.Trees;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.values.Colour;

/** Finds and replaces a colour wherever a plan has it as a fill, a background or the colour of a link. */
final class Recolouring {
    private Recolouring() {}

    static int count(Plan plan, Colour colour) {
        return uses(plan, colour).size();
    }

    /** Within an edit. */
    static void replace(Plan plan, Colour old, Colour colour) {
        uses(plan, old).forEach(use -> use.owner().eSet(use.feature(), colour));
    }

    private static List<Slot> uses(Plan plan, Colour colour) {
        List<Slot> uses = new ArrayList<>();
        Map<EClass, List<EAttribute>> attributes = new HashMap<>();
        Trees.walk(plan, element -> {
            for (EAttribute attribute : attributes.computeIfAbsent(element.eClass(), Recolouring::colours)) {
                if (colour.equals(element.eGet(attribute))) {
                    uses.add(new Slot(element, attribute));
                }
            }
        });
        return uses;
    }

    private static List<EAttribute> colours(EClass type) {
        return type.getEAllAttributes().stream()
                .filter(each -> each.getEType() == PlanPackage.Literals.COLOUR
                        && each != PlanPackage.Literals.COLOUR_RULE__COLOUR)
                .toList();
    }
}
