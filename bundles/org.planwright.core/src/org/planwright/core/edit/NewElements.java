package org.planwright.core.edit;

import java.time.LocalDateTime;
import org.planwright.core.change.Ids;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.PlanFactory;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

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

    public static Column column(String title, ColumnKind kind) {
        Column column = identified(FACTORY.createColumn());
        column.setTitle(title);
        column.setKind(kind);
        switch (kind) {
            case DAYS -> column.setWidth(56);
            case PROGRESS -> column.setWidth(76);
            case START, END -> column.setWidth(100);
            default -> column.eUnset(PlanPackage.Literals.COLUMN__WIDTH);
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
