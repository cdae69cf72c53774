package org.planwright.ui.properties.sections;

import org.planwright.core.document.Limits;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.text.DateText;
import org.planwright.model.Memo;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** The text, place and size of memos. */
public final class MemoSection extends FieldSection<Memo> {
    public MemoSection() {
        super(Memo.class);
    }

    @Override
    protected void addFields(Form<Memo> fields) {
        DateText dates = dates();
        fields.caption(new Property<>(Messages.get("field.text"), Memo::getText, Memo::setText));
        fields.date(
                Messages.get("field.date"),
                dates,
                Memo::getTiming,
                dates::start,
                (text, shift) -> fields.update(
                        Messages.get("field.date"),
                        memo -> memo.setTiming(TypedValues.withStart(
                                memo.getTiming(),
                                dates.parse(text, memo.getTiming().firstDay())))));
        fields.text(new Property<>(Messages.get("field.width"), Memo::getWidth, Memo::setWidth), Notation.PIXELS);
        fields.text(new Property<>(Messages.get("field.height"), Memo::getHeight, Memo::setHeight), Notation.PIXELS);
        fields.text(
                new Property<>(Messages.get("field.offset"), Memo::getOffset, Memo::setOffset),
                Notation.number(0, Limits.LARGEST_PIXELS));
    }
}
