package org.planwright.storage.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Value;
import org.planwright.model.Element;

/** Works out the earliest release that knows all that a plan or a change uses. */
final class NeededRelease {
    /** For each class met so far, the features that can call for more than the first release. Mostly there are none. */
    private final Map<EClass, List<EStructuralFeature>> telling = new HashMap<>();

    private Release needed = Release.FIRST;

    /** Empty while the first release will do. */
    Optional<Release> get() {
        return Optional.of(needed).filter(release -> release.isAfter(Release.FIRST));
    }

    /** Without its children. */
    void add(Element element) {
        for (EStructuralFeature feature : telling.computeIfAbsent(element.eClass(), this::meet)) {
            if (element.eIsSet(feature)) {
                add(feature, feature instanceof EAttribute ? Value.of(element, feature) : Value.DEFAULT);
            }
        }
    }

    private List<EStructuralFeature> meet(EClass type) {
        raise(type);
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> isNew(feature)
                        || feature.getEType() instanceof EEnum choices
                                && choices.getELiterals().stream().anyMatch(NeededRelease::isNew))
                .toList();
    }

    private static boolean isNew(EModelElement part) {
        return Release.since(part).isAfter(Release.FIRST);
    }

    void add(Operation operation) {
        if (operation instanceof Operation.Create create) {
            raise(create.type());
            raise(create.place().list());
            create.fields().forEach(field -> add(field.feature(), field.value()));
        } else if (operation instanceof Operation.Delete) {
            add(operation.inverse());
        } else if (operation instanceof Operation.Update update) {
            add(update.feature(), update.before());
            add(update.feature(), update.after());
        } else if (operation instanceof Operation.Move move) {
            raise(move.from().list());
            raise(move.to().list());
        }
    }

    private void add(EStructuralFeature feature, Value value) {
        raise(feature);
        if (feature.getEType() instanceof EEnum choices) {
            value.literals().stream()
                    .map(choices::getEEnumLiteralByLiteral)
                    .filter(Objects::nonNull)
                    .forEach(this::raise);
        }
    }

    private void raise(EModelElement part) {
        Release since = Release.since(part);
        needed = since.isAfter(needed) ? since : needed;
    }
}
