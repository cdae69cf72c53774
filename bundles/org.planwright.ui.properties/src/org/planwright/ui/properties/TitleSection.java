package org.planwright.ui.properties;

import org.planwright.model.Plan;
import org.planwright.ui.properties.text.Messages;

/** The properties of the plan itself, shown while nothing is selected. */
public final class TitleSection extends FieldSection<Plan> {
    public TitleSection() {
        super(Plan.class);
    }

    @Override
    void addFields(Form<Plan> fields) {
        fields.text(Messages.get("field.title"), Plan::getTitle, Plan::setTitle);
        fields.pixels(Messages.get("field.headerWidth"), Plan::getHeaderWidth, Plan::setHeaderWidth);
    }
}
