package org.planwright.core.text;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.model.Cell;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.values.Timing;

/** Fields and their values as people read them, for conflicts and differences. */
public record FieldText(DateText dates, Function<String, Optional<Element>> elements) {
    /** Such as "actual start". */
    public static String name(EStructuralFeature feature) {
        if (feature == PlanPackage.Literals.ITEM__TIMING) {
            return Messages.get("field.dates");
        }
        return feature == PlanPackage.Literals.CELL__VALUE ? Messages.get("field.text") : words(feature.getName());
    }

    private static String words(String camelCase) {
        return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    public String value(EStructuralFeature feature, Value value) {
        List<String> literals = value.isDefault() && feature.getDefaultValueLiteral() != null
                ? List.of(feature.getDefaultValueLiteral())
                : value.literals();
        String text =
                literals.stream().map(literal -> literal(feature, literal)).collect(Collectors.joining(", "));
        return text.isEmpty() ? Messages.get("field.empty") : text;
    }

    private String literal(EStructuralFeature feature, String literal) {
        if (!(feature instanceof EAttribute attribute)) {
            return element(literal);
        }
        Object content = EcoreUtil.createFromString(attribute.getEAttributeType(), literal);
        if (content instanceof Timing timing) {
            return dates.range(timing);
        } else if (content instanceof LocalDateTime time) {
            return feature == PlanPackage.Literals.SCHEDULE__ACTUAL_START ? dates.start(time) : dates.end(time);
        } else if (content instanceof Enumerator choice) {
            return words(choice.getName());
        }
        return feature == PlanPackage.Literals.SCHEDULE__PROGRESS ? Messages.get("cell.percent", content) : literal;
    }

    /** Such as "in “Premises”". */
    public String place(Place place) {
        return elements.apply(place.parentId()).filter(Plan.class::isInstance).isPresent()
                ? Messages.get("field.topLevel")
                : Messages.get("field.in", element(place.parentId()));
    }

    /** A cell is named by its column and row, and a link by its ends. */
    public String element(String id) {
        return elements.apply(id)
                .map(element -> {
                    if (element instanceof Cell cell) {
                        return Messages.get(
                                "field.cell", Names.of(cell.getColumn()), Names.of((Element) cell.eContainer()));
                    }
                    return element instanceof Link link
                            ? Messages.get("field.link", Names.of(link.getSource()), Names.of(link.getTarget()))
                            : Names.of(element);
                })
                .orElse(Messages.get("field.deleted"));
    }
}
