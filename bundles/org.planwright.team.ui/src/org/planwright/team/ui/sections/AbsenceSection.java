package org.planwright.team.ui.sections;

import org.planwright.core.edit.Extensions;
import org.planwright.model.Schedule;
import org.planwright.team.model.Absence;
import org.planwright.team.model.Reason;
import org.planwright.team.ui.pages.AttendancePage;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.sections.FieldSection;

/** An entry of attendance that is selected in the chart. */
public final class AbsenceSection extends FieldSection<Schedule> {
    public AbsenceSection() {
        super(Schedule.class);
    }

    @Override
    protected void addFields(Form<Schedule> fields) {
        fields.fact(
                Messages.get("field.reason"),
                each -> Extensions.find(each, Absence.class)
                        .map(Absence::getReason)
                        .map(Reason::getName)
                        .orElse(Messages.get("field.none")));
        fields.fact(Messages.get("field.day"), each -> dates().range(each.getTiming()));
        fields.lines(new Property<>(Messages.get("grid.typeComment"), Schedule::getNotes, Schedule::setNotes), 2);
        fields.button(Messages.get("grid.show"), () -> site().pages().show(AttendancePage.ID));
    }
}
