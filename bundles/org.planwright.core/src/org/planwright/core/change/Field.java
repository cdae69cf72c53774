package org.planwright.core.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.model.Element;
import org.planwright.model.PlanPackage;

/** The value of one attribute or reference of an element. */
public record Field(EStructuralFeature feature, Value value) {
    private static final Map<EClass, EStructuralFeature[]> FIELDS = new ConcurrentHashMap<>();

    /** The fields that differ from their defaults, in the order of the model. The function gives their contents. */
    public static List<Field> allOf(Element element, Function<EStructuralFeature, @Nullable Object> state) {
        List<Field> fields = new ArrayList<>();
        for (EStructuralFeature feature : FIELDS.computeIfAbsent(element.eClass(), Field::of)) {
            Value value = Value.encode(feature, state.apply(feature));
            if (!value.isDefault()) {
                fields.add(new Field(feature, value));
            }
        }
        return List.copyOf(fields);
    }

    private static EStructuralFeature[] of(EClass type) {
        return type.getEAllStructuralFeatures().stream().filter(Field::isField).toArray(EStructuralFeature[]::new);
    }

    /** Whether a feature is stored as a field, as opposed to being the id, a list of children, or derived. */
    public static boolean isField(EStructuralFeature feature) {
        return !feature.isTransient()
                && !feature.isDerived()
                && feature != PlanPackage.Literals.ELEMENT__ID
                && !(feature instanceof EReference reference && (reference.isContainment() || reference.isContainer()));
    }
}
