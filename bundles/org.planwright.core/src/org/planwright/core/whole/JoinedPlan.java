package org.planwright.core.whole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.calendar.CalendarRules;
import org.planwright.core.change.Ids;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Transplant;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.ColumnType;
import org.planwright.core.words.Messages;
import org.planwright.model.Baseline;
import org.planwright.model.BaselineDates;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.HolidayRule;
import org.planwright.model.Named;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.WorkCalendar;
import org.planwright.model.Worked;

/** Builds one plan from several, with a top row for each. */
public final class JoinedPlan {
    /** How a plan looks as a whole. The first one gives it to all. */
    private static final List<EAttribute> LAYOUT = List.of(
            PlanPackage.Literals.PLAN__ROW_LAYOUT,
            PlanPackage.Literals.PLAN__NUMBERING,
            PlanPackage.Literals.PLAN__NUMBERS_FLUSH_LEFT,
            PlanPackage.Literals.PLAN__FONT,
            PlanPackage.Literals.PLAN__NEW_ROW_HEIGHT,
            PlanPackage.Literals.PLAN__NEW_ROW_WIDTH,
            PlanPackage.Literals.PLAN__NEW_ROW_FONT,
            PlanPackage.Literals.PLAN__NEW_ROW_BACKGROUND,
            PlanPackage.Literals.PLAN__NEW_ROW_BORDER,
            PlanPackage.Literals.PLAN__NEW_ROW_CHILD_BORDER,
            PlanPackage.Literals.PLAN__UPPER_GRID,
            PlanPackage.Literals.PLAN__LOWER_GRID,
            PlanPackage.Literals.PLAN__ROW_LINE,
            PlanPackage.Literals.PLAN__FRAME,
            PlanPackage.Literals.PLAN__DAY_UPPER_TIER,
            PlanPackage.Literals.PLAN__DAY_LOWER_TIER,
            PlanPackage.Literals.PLAN__WEEK_UPPER_TIER,
            PlanPackage.Literals.PLAN__WEEK_LOWER_TIER,
            PlanPackage.Literals.PLAN__MONTH_UPPER_TIER,
            PlanPackage.Literals.PLAN__MONTH_LOWER_TIER,
            PlanPackage.Literals.PLAN__FISCAL_YEAR_START,
            PlanPackage.Literals.PLAN__RULER_FONT,
            PlanPackage.Literals.PLAN__ACTUAL_COLOUR);

    private final Plan plan;
    private boolean laidOut;

    public JoinedPlan(String title) {
        plan = NewElements.plan(title);
    }

    public Plan plan() {
        return plan;
    }

    /** Moves the contents of a plan that belongs to nobody under a new top row. They get new ids. */
    public void add(String name, Plan part) {
        if (!laidOut) {
            laidOut = true;
            LAYOUT.forEach(field -> plan.eSet(field, part.eGet(field)));
        }
        Row top = NewElements.row(name);
        top.setNotes(part.getNotes());
        Map<Column, Column> partners = Transplant.byTitle(part.getColumns(), plan.getColumns(), JoinedPlan::canJoin);
        for (Column column : part.getColumns()) {
            widen(partners.computeIfAbsent(column, this::adopt), column);
        }
        Transplant.cells(part).forEach(cell -> cell.setColumn(partners.get(cell.getColumn())));
        joinCalendars(top, part);
        joinBaselines(part);
        Transplant.joinExtensions(part, plan);
        Trees.attach(top.getRows(), 0, Transplant.take(part.getRows()));
        Trees.attach(plan.getLinks(), plan.getLinks().size(), Transplant.take(part.getLinks()));
        addNew(plan.getColourRules(), part.getColourRules());
        addNew(plan.getFavourites(), part.getFavourites());
        plan.setHeaderWidth(Math.max(plan.getHeaderWidth(), part.getHeaderWidth()));
        plan.getRows().add(top);
    }

    /** The first plan gives the calendar. A later one that counts otherwise brings its own for its rows. */
    private void joinCalendars(Row top, Plan part) {
        boolean first = plan.getRows().isEmpty();
        boolean differs = !first && !CalendarRules.of(part).equals(CalendarRules.of(plan));
        for (WorkCalendar calendar : part.getCalendars()) {
            if (differs && calendar.isPlanHolidays()) {
                calendar.setPlanHolidays(false);
                calendar.setRegion(calendar.getRegion().isEmpty() ? part.getRegion() : calendar.getRegion());
                calendar.getHolidays().addAll(0, holidays(part));
            }
        }
        plan.getCalendars().addAll(Transplant.take(part.getCalendars()));
        if (differs) {
            top.setCalendar(NewElements.calendar(top.getText()));
            top.getCalendar().setPlanHolidays(false);
            plan.getCalendars().add(top.getCalendar());
        }
        if (first || differs) {
            Worked calendar = first ? plan : top.getCalendar();
            calendar.setRegion(part.getRegion());
            calendar.setWeek(part.getWeek());
            calendar.getHolidays().addAll(holidays(part));
        }
    }

    private static List<HolidayRule> holidays(Plan part) {
        return Transplant.take(new ArrayList<>(
                EcoreUtil.copyAll(Stream.concat(part.getFileHolidays().stream(), part.getHolidays().stream())
                        .toList())));
    }

    /** Those of one name become one. */
    private void joinBaselines(Plan part) {
        Map<Baseline, Baseline> partners = new HashMap<>();
        for (Baseline own : part.getBaselines()) {
            partners.put(
                    own,
                    plan.getBaselines().stream()
                            .filter(each -> each.getName().equals(own.getName()) && !partners.containsValue(each))
                            .findFirst()
                            .orElseGet(() -> NewElements.baseline(own.getName())));
            plan.getBaselines().add(partners.get(own));
        }
        Trees.walk(part, element -> {
            if (element instanceof BaselineDates dates) {
                dates.setBaseline(partners.get(dates.getBaseline()));
            }
        });
        if (plan.getShownBaseline() == null) {
            plan.setShownBaseline(partners.get(part.getShownBaseline()));
        }
    }

    /** A top row that stands for a plan that could not be read. */
    public void addMissing(String name, String reason) {
        Row top = NewElements.row(Messages.get("set.missing", name));
        top.setNotes(reason);
        plan.getRows().add(top);
    }

    /** An automatic column would hide typed values, or show something else. */
    private static boolean canJoin(Column one, Column other) {
        return ColumnType.of(one).equals(ColumnType.of(other))
                || ColumnKinds.isTyped(one.getKind()) && ColumnKinds.isTyped(other.getKind());
    }

    private Column adopt(Column column) {
        Column copy = EcoreUtil.copy(column);
        copy.setId(Ids.random());
        plan.getColumns().add(copy);
        return copy;
    }

    /** Lets the joined column take the values of the other too. */
    private static void widen(Column joined, Column other) {
        if (joined.getKind() != other.getKind()) {
            joined.setKind(ColumnKind.TEXT);
        }
        joined.setChoices(Stream.of(joined, other)
                .flatMap(column -> ColumnKinds.choices(column).stream())
                .distinct()
                .collect(Collectors.joining("\n")));
    }

    private static <T extends Named> void addNew(List<T> known, List<T> others) {
        Set<String> names = known.stream().map(Named::getName).collect(Collectors.toSet());
        Transplant.take(others).stream()
                .filter(each -> !names.contains(each.getName()))
                .forEach(known::add);
    }
}
