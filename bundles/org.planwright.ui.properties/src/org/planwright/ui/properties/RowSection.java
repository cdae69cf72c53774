package org.planwright.ui.properties;

import java.util.List;
import java.util.Optional;
import org.planwright.model.Row;
import org.planwright.ui.properties.text.Messages;

/** The properties of rows. */
public final class RowSection extends FieldSection<Row> {
    public RowSection() {
        super(Row.class);
    }

    @Override
    void addFields(Form<Row> fields) {
        fields.text(Messages.get("field.text"), Row::getText, Row::setText);
        fields.pixels(Messages.get("field.height"), Row::getHeight, Row::setHeight);
        fields.colour(Messages.get("field.background"), row -> Optional.ofNullable(row.getBackground()));
        fields.choice(
                Messages.get("field.asParent"),
                List.of(true, false),
                summary -> summary ? Messages.get("parent.summary") : Messages.get("parent.own"),
                Row::isSummary,
                Row::setSummary);
    }
}
