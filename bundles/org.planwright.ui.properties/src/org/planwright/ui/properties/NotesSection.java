package org.planwright.ui.properties;

import org.eclipse.emf.ecore.EAttribute;
import org.planwright.model.Element;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.ui.properties.text.Messages;

/** The notes of schedules, rows or the plan. */
public final class NotesSection extends FieldSection<Element> {
    public NotesSection() {
        super(Element.class);
    }

    @Override
    void addFields(Form<Element> fields) {
        fields.notes(
                Messages.get("field.notes"),
                element -> (String) element.eGet(notes(element)),
                (element, text) -> element.eSet(notes(element), text));
    }

    private static EAttribute notes(Element element) {
        return element instanceof Schedule
                ? PlanPackage.Literals.SCHEDULE__NOTES
                : element instanceof Row ? PlanPackage.Literals.ROW__NOTES : PlanPackage.Literals.PLAN__NOTES;
    }
}
