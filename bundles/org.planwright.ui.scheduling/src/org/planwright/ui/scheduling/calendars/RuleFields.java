package org.planwright.ui.scheduling.calendars;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.text.DateText;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.model.values.Hours;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.form.TextField;
import org.planwright.ui.scheduling.text.Messages;

/** A holiday rule in words and in fields. */
record RuleFields(DateText dates, Locale locale) {
    private static final int LONGEST_MONTH = 31;

    /** Such as "Last Monday of May". */
    String days(HolidayRule rule) {
        String days = switch (rule.getKind()) {
            case DATE ->
                Stream.of(Optional.ofNullable(rule.getFirst()), Optional.ofNullable(rule.getLast()))
                        .flatMap(Optional::stream)
                        .distinct()
                        .map(dates::shortDay)
                        .collect(Collectors.joining(" – "));
            case YEARLY -> Messages.get("rule.yearlyDays", rule.getDay(), month(Math.max(1, rule.getMonth())));
            case MONTHLY -> Messages.get("rule.monthlyDays", rule.getDay());
            case NTH_WEEKDAY ->
                Messages.get("rule.nthDays", nth(rule.getNth()), weekday(rule.getWeekday()), month(rule.getMonth()));
            case WEEKLY -> Messages.get("rule.weeklyDays", weekday(rule.getWeekday()));
        };
        return rule.isWorking() ? Messages.get("rule.worked", days) : days;
    }

    private String month(int month) {
        return month == DayRule.EVERY_MONTH
                ? Messages.get("rule.everyMonth")
                : Month.of(month).getDisplayName(TextStyle.FULL, locale);
    }

    private String weekday(int day) {
        return DayOfWeek.of(day).getDisplayName(TextStyle.FULL, locale);
    }

    private static String nth(int nth) {
        return Messages.get("rule.nth", nth);
    }

    private static String kind(HolidayKind kind) {
        return switch (kind) {
            case DATE -> Messages.get("rule.date");
            case YEARLY -> Messages.get("rule.yearly");
            case MONTHLY -> Messages.get("rule.monthly");
            case NTH_WEEKDAY -> Messages.get("rule.nthWeekday");
            case WEEKLY -> Messages.get("rule.weekly");
        };
    }

    /** Returns the field of the name. */
    TextField addTo(Form<HolidayRule> form) {
        List<TextField> name = new ArrayList<>();
        form.only(rule -> true, all -> {
            name.add(all.text(
                    new Property<>(Messages.get("field.name"), HolidayRule::getName, HolidayRule::setName),
                    Notation.TEXT));
            all.choice(
                    new Property<>(Messages.get("rule.kind"), HolidayRule::getKind, CalendarEdits::setKind),
                    HolidayKind.VALUES,
                    RuleFields::kind);
        });
        addDays(form);
        form.only(rule -> true, all -> {
            all.day(Property.optional(Messages.get("rule.first"), HolidayRule::getFirst, HolidayRule::setFirst), dates);
            all.day(Property.optional(Messages.get("rule.last"), HolidayRule::getLast, HolidayRule::setLast), dates);
            all.choice(
                    new Property<>(Messages.get("rule.makes"), HolidayRule::isWorking, HolidayRule::setWorking),
                    List.of(false, true),
                    working -> working ? Messages.get("rule.working") : Messages.get("calendars.dayOff"));
        });
        form.only(
                HolidayRule::isWorking,
                working -> working.text(
                                Property.optional(
                                        Messages.get("rule.hours"), HolidayRule::getHours, HolidayRule::setHours),
                                new Notation<>(Hours::toString, CalendarEdits::hours).orEmpty())
                        .hint(Messages.get("rule.usualHours")));
        form.only(
                rule -> !rule.isWorking(),
                off -> off.tick(new Property<>(
                        Messages.get("rule.passes"), HolidayRule::isPassesToMonday, HolidayRule::setPassesToMonday)));
        return name.get(0);
    }

    private void addDays(Form<HolidayRule> form) {
        Property<HolidayRule, Integer> month =
                new Property<>(Messages.get("rule.month"), HolidayRule::getMonth, HolidayRule::setMonth);
        form.only(
                is(HolidayKind.NTH_WEEKDAY),
                nth -> nth.choice(
                        new Property<>(Messages.get("rule.which"), HolidayRule::getNth, HolidayRule::setNth),
                        List.of(1, 2, 3, 4, 5, DayRule.LAST),
                        RuleFields::nth));
        form.only(
                is(HolidayKind.NTH_WEEKDAY, HolidayKind.WEEKLY),
                weekly -> weekly.choice(
                        new Property<>(Messages.get("rule.weekday"), HolidayRule::getWeekday, HolidayRule::setWeekday),
                        numbers(1, 7),
                        this::weekday));
        form.only(is(HolidayKind.NTH_WEEKDAY), nth -> nth.choice(month, numbers(DayRule.EVERY_MONTH, 12), this::month));
        form.only(is(HolidayKind.YEARLY), yearly -> yearly.choice(month, numbers(1, 12), this::month));
        form.only(
                is(HolidayKind.YEARLY, HolidayKind.MONTHLY),
                dated -> dated.text(
                        new Property<>(Messages.get("rule.day"), HolidayRule::getDay, HolidayRule::setDay),
                        Notation.number(1, LONGEST_MONTH)));
    }

    private static Predicate<HolidayRule> is(HolidayKind... kinds) {
        return rule -> List.of(kinds).contains(rule.getKind());
    }

    private static List<Integer> numbers(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }
}
