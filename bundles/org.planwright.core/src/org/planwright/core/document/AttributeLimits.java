package org.planwright.core.document;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.PlanPackage;
import org.planwright.model.values.Stroke;

/** Keeps each attribute within what its type and its meaning allow. */
final class AttributeLimits implements Rule {
    private static final Set<EAttribute> PIXEL_SIZES = Set.of(
            PlanPackage.Literals.PLAN__HEADER_WIDTH,
            PlanPackage.Literals.PLAN__NEW_ROW_HEIGHT,
            PlanPackage.Literals.PLAN__NEW_ROW_WIDTH,
            PlanPackage.Literals.ROW__HEIGHT,
            PlanPackage.Literals.ROW__WIDTH,
            PlanPackage.Literals.COLUMN__WIDTH,
            PlanPackage.Literals.MEMO__WIDTH,
            PlanPackage.Literals.MEMO__HEIGHT);

    private static final Map<EAttribute, Range> RANGES = Map.ofEntries(
            Map.entry(PlanPackage.Literals.PLAN__FISCAL_YEAR_START, new Range(1, 12)),
            Map.entry(PlanPackage.Literals.COLUMN__DECIMALS, new Range(0, Limits.DECIMALS)),
            Map.entry(PlanPackage.Literals.SHAPED__BAR_HEIGHT, new Range(Limits.LOWEST_BAR, Limits.LARGEST_PIXELS)),
            Map.entry(PlanPackage.Literals.SCHEDULE__OFFSET, new Range(0, Limits.LARGEST_PIXELS)),
            Map.entry(PlanPackage.Literals.SCHEDULE__PLANNED_QUANTITY, new Range(1, Limits.QUANTITY)),
            Map.entry(PlanPackage.Literals.SCHEDULE__DONE_QUANTITY, new Range(0, Limits.QUANTITY)),
            Map.entry(PlanPackage.Literals.SCHEDULE__WEIGHT, new Range(0, Limits.WEIGHT)),
            Map.entry(PlanPackage.Literals.LINK__LINE_WIDTH, new Range(1, Stroke.WIDEST)),
            Map.entry(PlanPackage.Literals.SCHEDULE__PRIORITY, new Range(1, Limits.LOWEST_PRIORITY)),
            Map.entry(PlanPackage.Literals.HOLIDAY_RULE__MONTH, new Range(0, 12)),
            Map.entry(PlanPackage.Literals.HOLIDAY_RULE__DAY, new Range(1, 31)),
            Map.entry(PlanPackage.Literals.HOLIDAY_RULE__NTH, new Range(0, 5)),
            Map.entry(PlanPackage.Literals.HOLIDAY_RULE__WEEKDAY, new Range(1, 7)));

    private static final Map<EClass, Map<EStructuralFeature, Check>> CHECKS = new ConcurrentHashMap<>();

    private record Range(int least, int most) {}

    /** Of a value that is set. */
    @FunctionalInterface
    private interface Check {
        void of(Element element, Object value);
    }

    @Override
    public void check(Collection<Element> edited, ElementIndex index) {
        edited.forEach(AttributeLimits::checkAll);
    }

    @Override
    public void check(Delta delta, ElementIndex index) {
        check(delta.created(), index);
        for (Slot slot : delta.touched()) {
            Check check = checksOf(slot.owner()).get(slot.feature());
            if (check != null) {
                check(slot.owner(), slot.feature(), check);
            }
        }
    }

    static void checkAll(Element element) {
        for (Map.Entry<EStructuralFeature, Check> each : checksOf(element).entrySet()) {
            check(element, each.getKey(), each.getValue());
        }
    }

    private static void check(Element element, EStructuralFeature attribute, Check check) {
        if (element.eIsSet(attribute)) {
            check.of(element, element.eGet(attribute));
        } else if (attribute.isRequired()) {
            throw new Refusal(Messages.get("rule.missingField", Names.of(element), attribute.getName()));
        }
    }

    /** Most attributes cannot be wrong, and are left out. */
    private static Map<EStructuralFeature, Check> checksOf(Element element) {
        return CHECKS.computeIfAbsent(element.eClass(), type -> {
            Map<EStructuralFeature, Check> checks = new LinkedHashMap<>();
            type.getEAllAttributes()
                    .forEach(attribute -> checkFor(attribute).ifPresent(check -> checks.put(attribute, check)));
            return checks;
        });
    }

    private static Optional<Check> checkFor(EAttribute attribute) {
        Class<?> type = attribute.isMany() ? List.class : attribute.getEType().getInstanceClass();
        if (type == String.class) {
            return Optional.of((element, value) -> Limits.checkText(attribute, (String) value));
        } else if (type == LocalDateTime.class) {
            return Optional.of((element, value) -> checkTime((LocalDateTime) value));
        } else if (type == LocalDate.class) {
            return Optional.of((element, value) -> Limits.checkYear((LocalDate) value));
        } else if (PIXEL_SIZES.contains(attribute) || RANGES.containsKey(attribute)) {
            return Optional.of((element, value) -> checkNumber(element, attribute, ((Number) value).doubleValue()));
        }
        return attribute.isRequired() ? Optional.of((element, value) -> {}) : Optional.empty();
    }

    private static void checkNumber(Element element, EAttribute attribute, double number) {
        if (PIXEL_SIZES.contains(attribute) && number != Limits.clampPixels(number)) {
            throw new Refusal(
                    Messages.get("rule.pixels", Names.of(element), Limits.SMALLEST_PIXELS, Limits.LARGEST_PIXELS));
        }
        Range range = RANGES.get(attribute);
        if (range != null && (Double.isNaN(number) || number < range.least() || number > range.most())) {
            throw new Refusal(Messages.get(
                    "rule.range", Names.of(element), Names.ofField(attribute), range.least(), range.most()));
        }
    }

    static void checkTime(LocalDateTime time) {
        if (!time.equals(Limits.LATEST)) {
            Limits.checkYear(time.toLocalDate());
        }
    }
}
