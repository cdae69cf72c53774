package org.planwright.ui.properties.sections;

import org.planwright.model.Memo;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.LookFields;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** How memos look. */
public final class BoxSection extends FieldSection<Memo> {
    public BoxSection() {
        super(Memo.class);
    }

    @Override
    protected void addFields(Form<Memo> fields) {
        fields.colour(Property.optional(Messages.get("field.fill"), Memo::getFill, Memo::setFill));
        LookFields.addBorder(fields);
        LookFields.addLettering(fields);
    }
}
