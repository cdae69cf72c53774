package org.planwright.core.words;

import java.util.Collection;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.query.Rows;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Linkable;
import org.planwright.model.Named;
import org.planwright.model.PlanPackage;
import org.planwright.model.Schedule;

/** Short names of elements, for undo labels and error messages. */
public final class Names {
    private static final int LONGEST = 32;

    private Names() {}

    /** The element's own text in quotation marks, or what kind of thing it is where it has none. */
    public static String of(Element element) {
        String text = element instanceof Linkable linkable
                ? element instanceof Schedule schedule ? Rows.nameOf(schedule) : linkable.getText()
                : element instanceof Column column
                        ? column.getTitle()
                        : element instanceof Named named ? named.getName() : "";
        return text.isBlank() ? kind(element) : quoted(text);
    }

    /** The name of one element, or the number of several. */
    public static String of(Collection<? extends Element> elements) {
        return elements.size() == 1 ? of(elements.iterator().next()) : Messages.get("name.several", elements.size());
    }

    /** The first line of a text, shortened, in quotation marks. */
    public static String quoted(String text) {
        String line = text.strip().lines().findFirst().orElse("");
        if (line.codePointCount(0, line.length()) > LONGEST) {
            line = line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)).stripTrailing() + "…";
        }
        return Messages.get("name.quoted", line);
    }

    private static String kind(Element element) {
        if (element instanceof Schedule schedule) {
            return schedule.getTiming() != null && schedule.getTiming().isPoint()
                    ? Messages.get("name.point")
                    : Rows.isTask(schedule) ? Messages.get("name.task") : Messages.get("name.bar");
        }
        return switch (element.eClass().getName()) {
            case "Plan" -> Messages.get("name.plan");
            case "Row" -> Messages.get("name.row");
            case "Column" -> Messages.get("name.column");
            case "Cell" -> Messages.get("name.cell");
            case "Memo" -> Messages.get("name.memo");
            case "RelatedDocument" -> Messages.get("name.document");
            case "BaselineDates" -> Messages.get("name.baselineDates");
            case "WorkCalendar" -> Messages.get("name.calendar");
            case "HolidayRule" -> Messages.get("name.holiday");
            case "Link" -> Messages.get("name.link");
            default -> Messages.get("name.element");
        };
    }

    /** Such as "actual start". */
    public static String ofField(EStructuralFeature feature) {
        if (feature == PlanPackage.Literals.ITEM__TIMING) {
            return Messages.get("field.dates");
        }
        EPackage model = feature.getEContainingClass().getEPackage();
        if (feature.getName().startsWith("newRow")) {
            return Messages.get(
                    "field.ofNewRows", ModelWords.of(model, feature.getName().substring("newRow".length())));
        } else if (feature.getName().equals("offset")) {
            return Messages.get("field.offset");
        } else if (feature == PlanPackage.Literals.LINK__SOURCE_COLOURED) {
            return Messages.get("field.sourceColoured");
        }
        return feature == PlanPackage.Literals.CELL__VALUE
                ? Messages.get("field.text")
                : ModelWords.of(model, feature.getName());
    }
}
