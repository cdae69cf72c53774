package org.planwright.ui.properties.sections;

import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.core.query.Rows;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.RowLayoutKind;
import org.planwright.model.WorkCalendar;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;

/** The text, size and summary of rows. */
public final class RowSection extends FieldSection<Row> {
    public RowSection() {
        super(Row.class);
    }

    @Override
    protected void addFields(Form<Row> fields) {
        Plan plan = site().document().plan();
        fields.caption(new Property<>(Messages.get("field.text"), Row::getText, Row::setText));
        fields.text(new Property<>(Messages.get("field.height"), Row::getHeight, Row::setHeight), Notation.PIXELS);
        fields.only(
                row -> plan.getRowLayout() == RowLayoutKind.NESTED,
                nested -> nested.text(
                        new Property<>(Messages.get("field.width"), Row::getWidth, Row::setWidth), Notation.PIXELS));
        fields.only(
                row -> !plan.getCalendars().isEmpty(),
                worked -> worked.choice(
                        Property.optional(Messages.get("field.calendar"), Row::getCalendar, Row::setCalendar),
                        () -> Stream.concat(
                                        Stream.of(Optional.<WorkCalendar>empty()),
                                        plan.getCalendars().stream().map(Optional::of))
                                .toList(),
                        calendar -> calendar.map(WorkCalendar::getName).orElse(Messages.get("field.inherited"))));
        fields.font(Property.optional(Messages.get("field.font"), Row::getFont, Row::setFont));
        fields.colour(Property.optional(Messages.get("field.background"), Row::getBackground, Row::setBackground));
        fields.line(Property.optional(Messages.get("field.bottomBorder"), Row::getBorder, Row::setBorder));
        fields.only(Rows::isParent, parents -> {
            parents.line(
                    Property.optional(Messages.get("field.childBorder"), Row::getChildBorder, Row::setChildBorder));
            parents.tick(new Property<>(Messages.get("field.summary"), Row::isSummary, Row::setSummary));
        });
        fields.only(
                row -> Rows.isParent(row) && row.isSummary(),
                summaries -> summaries.colour(Property.optional(
                        Messages.get("field.summaryColour"), Row::getSummaryColour, Row::setSummaryColour)));
    }
}
