package org.planwright.ui.text;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.query.PercentDone;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.ColumnType;
import org.planwright.core.totals.ComputedColumn;
import org.planwright.core.words.Names;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.LabelPosition;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.PointShape;
import org.planwright.model.Schedule;
import org.planwright.model.values.Lag;

/** What users call the values of the model. */
public final class Terms {
    private Terms() {}

    public static String of(PointShape shape) {
        return switch (shape) {
            case DIAMOND -> Messages.get("shape.diamond");
            case CIRCLE -> Messages.get("shape.circle");
            case DOUBLE_CIRCLE -> Messages.get("shape.doubleCircle");
            case SQUARE -> Messages.get("shape.square");
            case TRIANGLE_UP -> Messages.get("shape.triangleUp");
            case TRIANGLE_DOWN -> Messages.get("shape.triangleDown");
            case STAR -> Messages.get("shape.star");
        };
    }

    public static String of(LabelPosition position) {
        return switch (position) {
            case AUTOMATIC -> Messages.get("label.automatic");
            case INSIDE -> Messages.get("label.inside");
            case ABOVE -> Messages.get("label.above");
            case RIGHT -> Messages.get("label.right");
            case BELOW -> Messages.get("label.below");
            case LEFT -> Messages.get("label.left");
        };
    }

    public static String of(LinkType type) {
        return switch (type) {
            case FINISH_START -> Messages.get("link.finishStart");
            case START_START -> Messages.get("link.startStart");
            case FINISH_FINISH -> Messages.get("link.finishFinish");
            case START_FINISH -> Messages.get("link.startFinish");
            case NONE -> Messages.get("link.none");
        };
    }

    public static String of(ColumnType type) {
        return type.computer().map(ComputedColumn::title).orElseGet(() -> of(type.kind()));
    }

    /** A project plan calls its working days the duration. */
    public static String of(ColumnType type, Plan plan) {
        return type.kind() == ColumnKind.WORKING_DAYS && Projects.isProject(plan)
                ? Messages.get("column.duration")
                : of(type);
    }

    public static String of(ColumnKind kind) {
        return switch (kind) {
            case TEXT -> Messages.get("column.text");
            case COMPUTED -> Messages.get("column.computed");
            case NUMBER -> Messages.get("column.number");
            case DATE -> Messages.get("column.date");
            case CHOICE -> Messages.get("column.choice");
            case TICK -> Messages.get("column.tick");
            case SCHEDULE_TEXT -> Messages.get("column.scheduleText");
            case START -> Messages.get("column.start");
            case END -> Messages.get("column.end");
            case DAYS -> Messages.get("column.days");
            case ACTUAL_START -> Messages.get("column.actualStart");
            case ACTUAL_END -> Messages.get("column.actualEnd");
            case PROGRESS -> Messages.get("column.progress");
            case PLANNED_QUANTITY -> Messages.get("column.plannedQuantity");
            case DONE_QUANTITY -> Messages.get("column.doneQuantity");
            case NOTES -> Messages.get("column.notes");
            case EARLIEST_START -> Messages.get("column.earliestStart");
            case LATEST_END -> Messages.get("column.latestEnd");
            case NET_DAYS -> Messages.get("column.netDays");
            case GROSS_DAYS -> Messages.get("column.grossDays");
            case ROW_NUMBER -> Messages.get("column.rowNumber");
            case PREDECESSORS -> Messages.get("column.predecessors");
            case WORKING_DAYS -> Messages.get("column.workingDays");
            case TOTAL_SLACK -> Messages.get("column.totalSlack");
            case FREE_SLACK -> Messages.get("column.freeSlack");
            case DEADLINE -> Messages.get("column.deadline");
            case BASELINE_START -> Messages.get("column.baselineStart");
            case BASELINE_END -> Messages.get("column.baselineEnd");
            case START_VARIANCE -> Messages.get("column.startVariance");
            case END_VARIANCE -> Messages.get("column.endVariance");
        };
    }

    /** One line that tells an element from its neighbours, for lists, tooltips and screen readers. */
    public static String describe(Element element, DateText dates) {
        if (element instanceof Link link) {
            String kind = link.getLag().equals(Lag.NONE)
                    ? of(link.getType())
                    : Messages.get("describe.lag", of(link.getType()), link.getLag());
            return Messages.get("describe.link", Names.of(link.getSource()), Names.of(link.getTarget()), kind);
        }
        if (element instanceof Item item) {
            String dated = Messages.get("describe.item", name(item), dates.range(item.getTiming()));
            Integer progress = item instanceof Schedule schedule ? PercentDone.of(schedule) : null;
            return progress == null ? dated : Messages.get("describe.progress", dated, progress);
        }
        return element instanceof Linkable linkable ? name(linkable) : Names.of(element);
    }

    /** The start of the element's text, or what kind of thing it is. */
    public static String name(Linkable element) {
        String text = element instanceof Schedule schedule ? Rows.nameOf(schedule) : element.getText();
        return text.isBlank() ? Messages.get("describe.nameless", Names.of(element)) : TextFit.oneLine(text);
    }

    /** Such as "Aiko, Ben and Dara". There must be one. */
    public static String list(List<String> names) {
        String last = TextFit.oneLine(names.get(names.size() - 1));
        return names.size() == 1
                ? last
                : Messages.get(
                        "list.and", TextFit.oneLine(String.join(", ", names.subList(0, names.size() - 1))), last);
    }

    /** A user's text as the name of an action, which takes what follows the last @ for an accelerator. */
    public static String entry(String text) {
        return literal(TextFit.oneLine(text)) + "@";
    }

    /** The text for a label, a menu or a tooltip, in which an ampersand would mark a mnemonic. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }
}
