package org.planwright.ui.properties.sections;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.planwright.model.Plan;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.information.InformationPage;
import org.planwright.ui.properties.information.PlanFields;
import org.planwright.ui.properties.text.Messages;

/** The main properties of the plan itself, shown while nothing is selected. */
public final class OverviewSection extends FieldSection<Plan> {
    public OverviewSection() {
        super(Plan.class);
    }

    @Override
    protected void addFields(Form<Plan> fields) {
        PlanFields.addTitle(fields);
        PlanFields.addProjectDates(fields, site().document(), dates());
        PlanFields.addAutomatic(fields);
        PlanFields.addRowLayout(fields);
        PlanFields.addNotes(fields);
        Button more = Controls.button(
                fields.control(),
                Messages.get("information.show"),
                () -> site().pages().show(InformationPage.ID));
        GridDataFactory.swtDefaults().span(2, 1).applyTo(more);
    }
}
