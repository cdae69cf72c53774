package org.planwright.ui.properties;

import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/** The properties of columns. */
public final class ColumnSection extends FieldSection<Column> {
    public ColumnSection() {
        super(Column.class);
    }

    @Override
    void addFields(Form<Column> fields) {
        fields.text(Messages.get("field.title"), Column::getTitle, Column::setTitle);
        fields.choice(Messages.get("field.shows"), ColumnKind.VALUES, Terms::of, Column::getKind, Column::setKind);
        fields.pixels(Messages.get("field.width"), Column::getWidth, Column::setWidth);
    }
}
