package org.planwright.ui.properties.sections;

import org.planwright.core.edit.TypedValues;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Memo;
import org.planwright.model.Routing;
import org.planwright.model.Side;
import org.planwright.model.values.Lag;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Notation;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.properties.text.Words;
import org.planwright.ui.text.Terms;

/** What links join, and what they mean. */
public final class LinkSection extends FieldSection<Link> {
    public LinkSection() {
        super(Link.class);
    }

    @Override
    protected void addFields(Form<Link> fields) {
        fields.fact(Messages.get("field.from"), link -> Terms.name(link.getSource()));
        fields.fact(Messages.get("field.to"), link -> Terms.name(link.getTarget()));
        fields.only(
                link -> !(link.getSource() instanceof Memo || link.getTarget() instanceof Memo),
                typed -> typed.choice(
                        new Property<>(Messages.get("field.type"), Link::getType, Link::setType),
                        LinkType.VALUES,
                        Terms::of));
        fields.only(
                link -> link.getType() != LinkType.NONE,
                dependencies -> dependencies.text(
                        new Property<>(Messages.get("field.lag"), Link::getLag, Link::setLag),
                        new Notation<>(Lag::toString, TypedValues::lag)));
        fields.choice(
                new Property<>(Messages.get("field.routing"), Link::getRouting, Link::setRouting),
                Routing.VALUES,
                Words::of);
        fields.choice(
                new Property<>(Messages.get("field.sourceSide"), Link::getSourceSide, Link::setSourceSide),
                Side.VALUES,
                Words::of);
        fields.choice(
                new Property<>(Messages.get("field.targetSide"), Link::getTargetSide, Link::setTargetSide),
                Side.VALUES,
                Words::of);
    }
}
