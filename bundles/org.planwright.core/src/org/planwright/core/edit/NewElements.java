package org.planwright.core.edit;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.planwright.core.change.Ids;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.ColumnType;
import org.planwright.core.words.Messages;
import org.planwright.model.Baseline;
import org.planwright.model.BaselineDates;
import org.planwright.model.Cell;
import org.planwright.model.ColourRule;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Favourite;
import org.planwright.model.HolidayRule;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.Named;
import org.planwright.model.NamedValue;
import org.planwright.model.Plan;
import org.planwright.model.PlanFactory;
import org.planwright.model.RelatedDocument;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.WorkCalendar;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;
import org.planwright.model.values.WorkWeek;

/** Makes elements that have an id and are not yet part of a plan. */
public final class NewElements {
    private static final PlanFactory FACTORY = PlanFactory.eINSTANCE;

    private NewElements() {}

    public static Plan plan(String title) {
        Plan plan = identified(FACTORY.createPlan());
        plan.setTitle(title);
        return plan;
    }

    public static Row row(String text) {
        Row row = identified(FACTORY.createRow());
        row.setText(text);
        return row;
    }

    /** With the plan's defaults for new rows. */
    public static Row row(Plan plan, String text) {
        Row row = row(text);
        row.setHeight(plan.getNewRowHeight());
        row.setWidth(plan.getNewRowWidth());
        row.setFont(plan.getNewRowFont());
        row.setBackground(plan.getNewRowBackground());
        row.setBorder(plan.getNewRowBorder());
        row.setChildBorder(plan.getNewRowChildBorder());
        return row;
    }

    public static Column column(String title, ColumnType type) {
        Column column = column(title, type.kind());
        type.applyTo(column);
        return column;
    }

    public static Column column(String title, ColumnKind kind) {
        Column column = identified(FACTORY.createColumn());
        column.setTitle(title);
        column.setKind(kind);
        switch (kind) {
            case ROW_NUMBER -> column.setWidth(44);
            case PREDECESSORS -> column.setWidth(108);
            case TICK -> column.setWidth(56);
            case DAYS, PROGRESS, NET_DAYS, WORKING_DAYS, TOTAL_SLACK, FREE_SLACK, START_VARIANCE, END_VARIANCE ->
                column.setWidth(76);
            case SCHEDULE_TEXT, NOTES -> column.setWidth(140);
            default -> column.setWidth(ColumnKinds.isDate(kind) ? 100 : column.getWidth());
        }
        return column;
    }

    public static Cell cell(Row row, Column column, String value) {
        Cell cell = FACTORY.createCell();
        cell.setId(Ids.ofCell(row, column));
        cell.setColumn(column);
        cell.setValue(value);
        return cell;
    }

    public static Schedule schedule(String text, Timing timing) {
        return item(FACTORY.createSchedule(), text, timing);
    }

    public static Memo memo(String text, LocalDateTime time) {
        return item(FACTORY.createMemo(), text, new Timing(time, null, false));
    }

    /** A finish-to-start dependency, or a plain line where a memo is one end. */
    public static Link link(Linkable source, Linkable target) {
        Link link = identified(FACTORY.createLink());
        link.setSource(source);
        link.setTarget(target);
        if (source instanceof Memo || target instanceof Memo) {
            link.setType(LinkType.NONE);
        }
        return link;
    }

    public static RelatedDocument document(String location) {
        RelatedDocument document = identified(FACTORY.createRelatedDocument());
        document.setLocation(location);
        return document;
    }

    public static NamedValue property(String name, String value) {
        NamedValue property = named(FACTORY.createNamedValue(), name);
        property.setValue(value);
        return property;
    }

    public static ColourRule colourRule(String name, Colour colour) {
        ColourRule rule = named(FACTORY.createColourRule(), name);
        rule.setColour(colour);
        return rule;
    }

    public static WorkCalendar calendar(String name) {
        return named(FACTORY.createWorkCalendar(), name);
    }

    /** One that never rests, for work whose duration is elapsed time. */
    public static WorkCalendar roundTheClock() {
        WorkCalendar calendar = calendar(Messages.get("calendar.elapsed"));
        calendar.setPlanHolidays(false);
        calendar.setWeek(WorkWeek.ALWAYS);
        return calendar;
    }

    /** A day off. */
    public static HolidayRule holiday(String name, LocalDate day) {
        HolidayRule rule = named(FACTORY.createHolidayRule(), name);
        rule.setFirst(day);
        return rule;
    }

    public static Baseline baseline(String name) {
        return named(FACTORY.createBaseline(), name);
    }

    public static BaselineDates baselineDates(Schedule schedule, Baseline baseline, Timing timing) {
        BaselineDates dates = FACTORY.createBaselineDates();
        dates.setId(Ids.ofBaselineDates(schedule, baseline));
        dates.setBaseline(baseline);
        dates.setTiming(timing);
        return dates;
    }

    /** With the look of the schedule. */
    public static Favourite favourite(String name, Schedule model) {
        Favourite favourite = named(FACTORY.createFavourite(), name);
        favourite.setPoint(model.getTiming().isPoint());
        ScheduleEdits.copyLook(model, favourite);
        return favourite;
    }

    private static <T extends Named> T named(T element, String name) {
        element.setName(name);
        return identified(element);
    }

    private static <T extends Item> T item(T item, String text, Timing timing) {
        item.setText(text);
        item.setTiming(timing);
        return identified(item);
    }

    private static <T extends Element> T identified(T element) {
        element.setId(Ids.random());
        return element;
    }
}
