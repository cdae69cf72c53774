package org.planwright.core.change;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.model.Element;

/**
 * The content of a field, free of any one copy of the plan: EMF literals for an attribute, ids for a reference. It is
 * empty where the field has its default.
 */
public record Value(List<String> literals) {
    public static final Value DEFAULT = new Value(List.of());

    public Value {
        literals = List.copyOf(literals);
    }

    public static Value of(Element element, EStructuralFeature feature) {
        return encode(feature, element.eGet(feature));
    }

    /** Encodes what {@code eGet} returns for the feature. */
    public static Value encode(EStructuralFeature feature, @Nullable Object content) {
        if (content == null || content.equals(feature.getDefaultValue())) {
            return DEFAULT;
        }
        if (feature.isMany()) {
            return new Value(((List<?>) content)
                    .stream().map(each -> literal(feature, each)).toList());
        }
        return new Value(List.of(literal(feature, content)));
    }

    private static String literal(EStructuralFeature feature, Object content) {
        return feature instanceof EAttribute attribute
                ? EcoreUtil.convertToString(attribute.getEAttributeType(), content)
                : ((Element) content).getId();
    }

    public boolean isDefault() {
        return literals.isEmpty();
    }

    /** Sets the feature to this value. The function finds the targets of references by id. */
    public void writeTo(Element element, EStructuralFeature feature, Function<String, Element> targets) {
        if (isDefault()) {
            element.eUnset(feature);
            return;
        }
        List<Object> contents = new ArrayList<>();
        for (String literal : literals) {
            contents.add(
                    feature instanceof EAttribute attribute
                            ? EcoreUtil.createFromString(attribute.getEAttributeType(), literal)
                            : targets.apply(literal));
        }
        element.eSet(feature, feature.isMany() ? contents : contents.get(0));
    }
}
