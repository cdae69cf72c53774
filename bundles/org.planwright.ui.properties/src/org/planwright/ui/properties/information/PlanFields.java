package org.planwright.ui.properties.information;

import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.StatusDate;
import org.planwright.model.Numbering;
import org.planwright.model.Plan;
import org.planwright.model.RowLayoutKind;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.properties.text.Words;

/** The fields of a plan that its page and its tab in Properties both have. */
public final class PlanFields {
    private PlanFields() {}

    public static void addTitle(Form<Plan> fields) {
        fields.text(new Property<>(Messages.get("field.title"), Plan::getTitle, Plan::setTitle), Notation.TEXT);
    }

    /** For a project plan. A drawn chart gets them in the Project menu. */
    public static void addProjectDates(Form<Plan> fields, PlanDocument document, DateText dates) {
        fields.only(StatusDate::isFollowedIn, project -> {
            project.day(
                    Property.optional(
                            Messages.get("field.projectStart"),
                            Plan::getProjectStart,
                            (plan, day) -> ProjectEdits.setStart(document, day)),
                    dates);
            project.day(
                            Property.optional(
                                    Messages.get("field.statusDate"), Plan::getStatusDate, Plan::setStatusDate),
                            dates)
                    .hint(Messages.get("hint.today"));
        });
    }

    public static void addAutomatic(Form<Plan> fields) {
        fields.tick(new Property<>(Messages.get("field.automatic"), Plan::isAutomatic, Plan::setAutomatic));
    }

    public static void addNotes(Form<Plan> fields) {
        fields.lines(new Property<>(Messages.get("field.notes"), Plan::getNotes, Plan::setNotes), 4);
    }

    public static void addRowLayout(Form<Plan> fields) {
        fields.choice(
                new Property<>(Messages.get("field.rowLayout"), Plan::getRowLayout, Plan::setRowLayout),
                RowLayoutKind.VALUES,
                Words::of);
        fields.choice(
                new Property<>(Messages.get("field.numbering"), Plan::getNumbering, Plan::setNumbering),
                Numbering.VALUES,
                Words::of);
        fields.only(
                plan -> plan.getNumbering() == Numbering.OUTLINE,
                outline -> outline.tick(new Property<>(
                        Messages.get("field.flushLeft"), Plan::isNumbersFlushLeft, Plan::setNumbersFlushLeft)));
        fields.text(
                new Property<>(Messages.get("field.headerTitle"), Plan::getHeaderTitle, Plan::setHeaderTitle),
                Notation.TEXT);
        fields.text(
                new Property<>(Messages.get("field.headerWidth"), Plan::getHeaderWidth, Plan::setHeaderWidth),
                Notation.PIXELS);
    }
}
