package org.planwright.core.document;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.planwright.core.text.FieldText;
import org.planwright.core.text.Messages;
import org.planwright.core.text.Names;
import org.planwright.core.totals.Due;
import org.planwright.model.BaselineDates;
import org.planwright.model.Element;
import org.planwright.model.HolidayRule;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Stroke;
import org.planwright.model.values.Timing;

/** The rules that every plan keeps. */
public final class Invariants {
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
            Map.entry(PlanPackage.Literals.SHAPED__BAR_HEIGHT, new Range(Limits.LOWEST_BAR, Limits.LARGEST_PIXELS)),
            Map.entry(PlanPackage.Literals.SCHEDULE__OFFSET, new Range(0, Limits.LARGEST_PIXELS)),
            Map.entry(PlanPackage.Literals.SCHEDULE__PLANNED_QUANTITY, new Range(1, Limits.QUANTITY)),
            Map.entry(PlanPackage.Literals.SCHEDULE__DONE_QUANTITY, new Range(0, Limits.QUANTITY)),
            Map.entry(PlanPackage.Literals.SCHEDULE__WEIGHT, new Range(0, Limits.WEIGHT)),
            Map.entry(PlanPackage.Literals.LINK__LINE_WIDTH, new Range(1, Stroke.WIDEST)),
            Map.entry(PlanPackage.Literals.SCHEDULE__PRIORITY, new Range(1, Due.LOWEST_PRIORITY)),
            Map.entry(PlanPackage.Literals.HOLIDAY_RULE__MONTH, new Range(0, 12)),
            Map.entry(PlanPackage.Literals.HOLIDAY_RULE__DAY, new Range(1, 31)),
            Map.entry(PlanPackage.Literals.HOLIDAY_RULE__NTH, new Range(0, 5)),
            Map.entry(PlanPackage.Literals.HOLIDAY_RULE__WEEKDAY, new Range(1, 7)));

    private static final Map<EClass, List<EAttribute>> LIMITED = new ConcurrentHashMap<>();

    private record Range(int least, int most) {}

    private Invariants() {}

    static List<Rule> all() {
        return Stream.concat(Stream.<Rule>of(Invariants::check, new DependencyCycles()), Aspect.INSTALLED.stream())
                .toList();
    }

    private static void check(Collection<Element> edited, ElementIndex index) {
        Limits.checkElements(index.size());
        Set<Row> measured = new HashSet<>();
        for (Element element : edited) {
            checkAttributes(element);
            checkReferences(element, index);
            if (element instanceof Row row && !measured.contains(row)) {
                checkLevels(row, level(row), measured);
            } else if (element instanceof Item item) {
                checkItem(item);
            } else if (element instanceof Link link && link.getSource() == link.getTarget()) {
                throw new Refusal(Messages.get("rule.linkToItself", Names.of(link.getSource())));
            } else if (element instanceof Plan plan) {
                checkDisplayPeriod(plan);
            } else if (element instanceof HolidayRule rule) {
                checkRule(rule);
            } else if (element instanceof BaselineDates dates) {
                checkTiming(dates.getTiming(), dates);
            }
        }
    }

    static void checkAttributes(Element element) {
        for (EAttribute attribute : LIMITED.computeIfAbsent(element.eClass(), Invariants::limitedAttributes)) {
            if (!element.eIsSet(attribute)) {
                if (attribute.isRequired()) {
                    throw new Refusal(Messages.get("rule.missingField", Names.of(element), attribute.getName()));
                }
                continue;
            }
            Object value = element.eGet(attribute);
            if (value instanceof String text) {
                Limits.checkText(attribute, text);
            } else if (value instanceof LocalDateTime time) {
                checkTime(time);
            } else if (value instanceof LocalDate day) {
                Limits.checkYear(day);
            } else if (value instanceof Number number) {
                checkNumber(element, attribute, number.doubleValue());
            }
        }
    }

    /** Most attributes cannot be wrong, and a change of every bar would spend much of its time on them. */
    private static List<EAttribute> limitedAttributes(EClass type) {
        Set<Class<?>> limited = Set.of(String.class, LocalDateTime.class, LocalDate.class);
        return type.getEAllAttributes().stream()
                .filter(attribute -> attribute.isRequired()
                        || limited.contains(attribute.getEType().getInstanceClass())
                        || PIXEL_SIZES.contains(attribute)
                        || RANGES.containsKey(attribute))
                .toList();
    }

    private static void checkNumber(Element element, EAttribute attribute, double number) {
        if (PIXEL_SIZES.contains(attribute) && number != Limits.clampPixels(number)) {
            throw new Refusal(
                    Messages.get("rule.pixels", Names.of(element), Limits.SMALLEST_PIXELS, Limits.LARGEST_PIXELS));
        }
        Range range = RANGES.get(attribute);
        if (range != null && (Double.isNaN(number) || number < range.least() || number > range.most())) {
            throw new Refusal(Messages.get(
                    "rule.range", Names.of(element), FieldText.name(attribute), range.least(), range.most()));
        }
    }

    private static void checkDisplayPeriod(Plan plan) {
        if (plan.getDisplayStart() != null
                && plan.getDisplayEnd() != null
                && plan.getDisplayEnd().isBefore(plan.getDisplayStart())) {
            throw new Refusal(Messages.get("rule.displayPeriod"));
        }
    }

    private static void checkReferences(Element element, ElementIndex index) {
        for (EReference reference : index.referencesOf(element)) {
            List<Element> targets = ElementIndex.targets(element.eGet(reference));
            boolean complete = targets.size() >= reference.getLowerBound();
            for (Element target : targets) {
                complete &= index.contains(target);
            }
            if (!complete) {
                throw new Refusal(Messages.get("rule.missingField", Names.of(element), reference.getName()));
            }
        }
    }

    private static int level(Row row) {
        return row.eContainer() instanceof Row parent ? level(parent) + 1 : 1;
    }

    private static void checkLevels(Row row, int level, Set<Row> measured) {
        if (level > Limits.ROW_LEVELS) {
            throw Limits.tooDeep();
        }
        if (row.eIsSet(PlanPackage.Literals.ROW__ROWS) && measured.add(row)) {
            row.getRows().forEach(child -> checkLevels(child, level + 1, measured));
        }
    }

    /**
     * Refuses dates and progress that the end of the transaction would refuse, for those who can say more of the cause.
     */
    public static void checkItem(Item item) {
        checkTiming(item.getTiming(), item);
        if (item instanceof Schedule schedule) {
            Integer progress = schedule.getProgress();
            if (progress != null && (progress < 0 || progress > 100)) {
                throw new Refusal(Messages.get("rule.progress", Names.of(item), progress));
            }
            if (schedule.getActualStart() != null
                    && schedule.getActualEnd() != null
                    && schedule.getActualEnd().isBefore(schedule.getActualStart())) {
                throw new Refusal(Messages.get("rule.actualEndBeforeStart", Names.of(item)));
            }
        }
    }

    /** Like {@link #checkItem}. */
    public static void checkRule(HolidayRule rule) {
        if (rule.getFirst() != null && rule.getLast() != null && rule.getLast().isBefore(rule.getFirst())) {
            throw new Refusal(Messages.get("rule.validity", Names.of(rule)));
        }
    }

    private static void checkTiming(Timing timing, Element owner) {
        Limits.checkYear(timing.firstDay());
        if (!timing.isPoint() && !timing.finish().isAfter(timing.start())) {
            throw new Refusal(Messages.get("rule.endBeforeStart", Names.of(owner)));
        }
        checkTime(timing.finish());
    }

    private static void checkTime(LocalDateTime time) {
        if (!time.equals(Limits.LATEST)) {
            Limits.checkYear(time.toLocalDate());
        }
    }
}
