package org.planwright.ui.properties.sections;

import java.util.Comparator;
import java.util.stream.Stream;
import org.planwright.core.document.Limits;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.ColumnType;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/** The properties of columns. */
public final class ColumnSection extends FieldSection<Column> {
    public ColumnSection() {
        super(Column.class);
    }

    @Override
    protected void addFields(Form<Column> fields) {
        fields.text(new Property<>(Messages.get("field.title"), Column::getTitle, Column::setTitle), Notation.TEXT);
        fields.choice(
                new Property<>(Messages.get("field.shows"), ColumnType::of, (column, type) -> type.applyTo(column)),
                Stream.concat(ColumnType.own().stream(), ColumnType.contributed().stream())
                        .sorted(Comparator.comparing((ColumnType type) -> !ColumnKinds.isTyped(type.kind()))
                                .thenComparing(type -> ColumnKinds.isTotal(type.kind())))
                        .toList(),
                type -> Terms.of(type, site().document().plan()));
        fields.only(column -> column.getKind() == ColumnKind.NUMBER, ColumnSection::addNumberFields);
        fields.only(
                column -> column.getKind() == ColumnKind.CHOICE,
                choices -> choices.lines(
                                new Property<>(Messages.get("field.choices"), Column::getChoices, Column::setChoices),
                                3)
                        .hint(Messages.get("hint.lines")));
        fields.text(new Property<>(Messages.get("field.width"), Column::getWidth, Column::setWidth), Notation.PIXELS);
        fields.font(Property.optional(Messages.get("field.titleFont"), Column::getTitleFont, Column::setTitleFont));
        fields.font(Property.optional(Messages.get("field.cellFont"), Column::getCellFont, Column::setCellFont));
        fields.line(Property.optional(Messages.get("field.border"), Column::getBorder, Column::setBorder));
    }

    private static void addNumberFields(Form<Column> fields) {
        fields.text(
                        Property.optional(Messages.get("field.decimals"), Column::getDecimals, Column::setDecimals),
                        Notation.number(0, Limits.DECIMALS).orEmpty())
                .hint(Messages.get("hint.asTyped"));
        fields.text(
                new Property<>(Messages.get("field.unitBefore"), Column::getUnitBefore, Column::setUnitBefore),
                Notation.TEXT);
        fields.text(
                new Property<>(Messages.get("field.unitAfter"), Column::getUnitAfter, Column::setUnitAfter),
                Notation.TEXT);
        fields.tick(new Property<>(Messages.get("field.grouped"), Column::isGrouped, Column::setGrouped));
        fields.tick(new Property<>(Messages.get("field.summed"), Column::isSummed, Column::setSummed));
    }
}
