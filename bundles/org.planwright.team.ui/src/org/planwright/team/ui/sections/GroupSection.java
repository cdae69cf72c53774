package org.planwright.team.ui.sections;

import org.planwright.core.edit.Extensions;
import org.planwright.model.Row;
import org.planwright.team.model.MemberGroup;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.sections.FieldSection;

/** The name of a group, and how many must stay in the house. */
public final class GroupSection extends FieldSection<Row> {
    public GroupSection() {
        super(Row.class);
    }

    @Override
    protected void addFields(Form<Row> form) {
        form.only(row -> Extensions.find(row, MemberGroup.class).isPresent(), fields -> {
            fields.text(new Property<>(Messages.get("field.name"), Row::getText, Row::setText), Notation.TEXT);
            fields.text(
                    new Property<>(
                            Messages.get("group.minimum"),
                            row -> group(row).getMinimum(),
                            (row, minimum) -> group(row).setMinimum(minimum)),
                    Notation.number(0, 9999));
            fields.note(Messages.get("group.note"));
            fields.lines(new Property<>(Messages.get("field.notes"), Row::getNotes, Row::setNotes), 2);
        });
    }

    private static MemberGroup group(Row row) {
        return Extensions.find(row, MemberGroup.class).orElseThrow();
    }
}
