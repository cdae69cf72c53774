package org.planwright.team.ui.sections;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.model.Member;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.sections.FieldSection;

/** Who or what a member is. */
public final class MemberSection extends FieldSection<Row> {
    public MemberSection() {
        super(Row.class);
    }

    static Member member(Row row) {
        return Members.of(row).orElseThrow();
    }

    static <V> Property<Row, V> property(String name, Function<Member, V> getter, BiConsumer<Member, V> setter) {
        return new Property<>(
                name, row -> getter.apply(member(row)), (row, value) -> setter.accept(member(row), value));
    }

    @Override
    protected void addFields(Form<Row> form) {
        form.only(Members::is, fields -> {
            fields.text(new Property<>(Messages.get("field.name"), Row::getText, Row::setText), Notation.TEXT);
            fields.text(property(Messages.get("field.code"), Member::getCode, Member::setCode), Notation.TEXT);
            fields.colour(Property.optional(
                    Messages.get("field.colour"),
                    row -> member(row).getColour(),
                    (row, colour) -> member(row).setColour(colour)));
            fields.choice(
                    new Property<>(
                            Messages.get("field.group"),
                            RowEdits::parentOf,
                            (row, parent) -> MemberEdits.regroup(site().document(), List.of(row), parent)),
                    () -> Stream.<Element>concat(
                                    Stream.of(site().document().plan()),
                                    TeamSite.of(site()).agenda().rows().stream().filter(row -> !Members.is(row)))
                            .toList(),
                    parent -> parent instanceof Row row ? row.getText() : Messages.get("field.none"));
            fields.tick(property(Messages.get("member.exclusive"), Member::isExclusive, Member::setExclusive));
            fields.day(
                    Property.optional(
                            Messages.get("member.firstDay"),
                            row -> member(row).getFirstDay(),
                            (row, day) -> member(row).setFirstDay(day)),
                    dates());
            fields.day(
                    Property.optional(
                            Messages.get("member.lastDay"),
                            row -> member(row).getLastDay(),
                            (row, day) -> member(row).setLastDay(day)),
                    dates());
            fields.lines(new Property<>(Messages.get("field.notes"), Row::getNotes, Row::setNotes), 2);
        });
    }
}
