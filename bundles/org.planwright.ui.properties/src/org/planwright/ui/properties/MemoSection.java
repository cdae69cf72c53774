package org.planwright.ui.properties;

import java.util.Optional;
import org.planwright.core.edit.TypedValues;
import org.planwright.model.Memo;
import org.planwright.ui.properties.text.Messages;

/** The properties of memos. */
public final class MemoSection extends FieldSection<Memo> {
    public MemoSection() {
        super(Memo.class);
    }

    @Override
    void addFields(Form<Memo> fields) {
        fields.text(
                Messages.get("field.date"),
                memo -> dates().start(memo.getTiming()),
                (memo, text) -> memo.setTiming(TypedValues.withStart(memo.getTiming(), dates().parse(text))));
        fields.pixels(Messages.get("field.width"), Memo::getWidth, Memo::setWidth);
        fields.pixels(Messages.get("field.height"), Memo::getHeight, Memo::setHeight);
        fields.colour(Messages.get("field.colour"), memo -> Optional.ofNullable(memo.getFill()));
        fields.notes(Messages.get("field.text"), Memo::getText, Memo::setText);
    }
}
