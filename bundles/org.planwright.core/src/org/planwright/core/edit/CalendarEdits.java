package org.planwright.core.edit;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.change.Ids;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.model.Plan;
import org.planwright.model.WorkCalendar;
import org.planwright.model.Worked;
import org.planwright.model.values.Hours;

/** Edits the calendars of a plan. */
public final class CalendarEdits {
    private static final Pattern RANGE =
            Pattern.compile("\\G[\\s,;、]*(\\d{1,2})(?:[:.]?([0-5]\\d))?\\s*[-–~〜]\\s*(\\d{1,2})(?:[:.]?([0-5]\\d))?");

    private CalendarEdits() {}

    /** Adds those of the rules that the list lacks, so that a list can be imported again. Returns how many. */
    public static int addRules(PlanDocument document, Worked calendar, List<HolidayRule> rules) {
        Set<DayRule> known = calendar.getHolidays().stream().map(DayRule::of).collect(Collectors.toSet());
        List<HolidayRule> added =
                rules.stream().filter(rule -> known.add(DayRule.of(rule))).toList();
        document.edit(
                Messages.get("change.addRules", added.size()),
                () -> Trees.attach(
                        calendar.getHolidays(), calendar.getHolidays().size(), added));
        return added.size();
    }

    /** Makes a working day a day off, or the other way round. Returns the new rule, unless dropping one was enough. */
    public static Optional<HolidayRule> toggle(PlanDocument document, Worked calendar, LocalDate day) {
        WorkCalendar other = calendar instanceof WorkCalendar own ? own : null;
        boolean wanted = !document.calendars().of(other).on(day).isWorked();
        HolidayRule rule =
                NewElements.holiday(wanted ? Messages.get("rule.workingDay") : Messages.get("rule.dayOff"), day);
        rule.setWorking(wanted);
        document.edit(wanted ? Messages.get("change.workingDay") : Messages.get("change.dayOff"), () -> {
            calendar.getHolidays()
                    .removeIf(each -> each.getKind() == HolidayKind.DATE
                            && day.equals(each.getFirst())
                            && (each.getLast() == null || day.equals(each.getLast())));
            if (new Calendars(document.plan()).of(other).on(day).isWorked() != wanted) {
                calendar.getHolidays().add(rule);
            }
        });
        return Optional.of(rule).filter(added -> added.eContainer() != null);
    }

    /** Within an edit. A date that comes to repeat gives the rule its day, and is no limit to it. */
    public static void setKind(HolidayRule rule, HolidayKind kind) {
        LocalDate date = rule.getFirst();
        if (rule.getKind() == HolidayKind.DATE && kind != HolidayKind.DATE && date != null) {
            rule.setMonth(date.getMonthValue());
            rule.setDay(date.getDayOfMonth());
            rule.setNth((date.getDayOfMonth() + 6) / 7);
            rule.setWeekday(date.getDayOfWeek().getValue());
            rule.setFirst(null);
            rule.setLast(null);
        }
        rule.setMonth(kind == HolidayKind.YEARLY ? Math.max(1, rule.getMonth()) : rule.getMonth());
        rule.setKind(kind);
    }

    /** Whether the plan's copy of the rules of its holiday file is what that file has. */
    public static boolean isCurrent(Plan plan, List<HolidayRule> inFile) {
        return plan.getFileHolidays().stream()
                .map(DayRule::of)
                .toList()
                .equals(inFile.stream().map(DayRule::of).toList());
    }

    /** Names the holiday file, or none, and copies its rules. */
    public static void useFile(PlanDocument document, String name, List<HolidayRule> inFile) {
        Plan plan = document.plan();
        document.edit(Messages.get("change.holidayFile"), () -> {
            plan.setHolidayFile(name);
            if (!isCurrent(plan, inFile)) {
                List<HolidayRule> copies = List.copyOf(EcoreUtil.copyAll(inFile));
                copies.forEach(copy -> copy.setId(Ids.random()));
                plan.getFileHolidays().clear();
                Trees.attach(plan.getFileHolidays(), 0, copies);
            }
        });
    }

    /** Reads hours as people type them: {@code 9-12, 13-17:30}. Empty is a day off. */
    public static Hours hours(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        List<int[]> ranges = new ArrayList<>();
        Matcher range = RANGE.matcher(plain);
        int read = 0;
        for (; range.find(); read = range.end()) {
            int end = minute(range, 3);
            ranges.add(new int[] {minute(range, 1), end == 0 ? Hours.DAY : end});
        }
        if (read < plain.length() || ranges.stream().anyMatch(each -> each[0] >= each[1] || each[1] > Hours.DAY)) {
            throw new Refusal(Messages.get("typed.hours", Names.quoted(text)));
        }
        return Hours.where(minute -> ranges.stream().anyMatch(each -> each[0] <= minute && minute < each[1]));
    }

    private static int minute(Matcher range, int group) {
        return 60 * Integer.parseInt(range.group(group))
                + Integer.parseInt(Objects.requireNonNullElse(range.group(group + 1), "0"));
    }
}
