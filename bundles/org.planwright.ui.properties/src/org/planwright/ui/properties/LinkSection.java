package org.planwright.ui.properties;

import java.util.Optional;
import org.planwright.core.edit.TypedValues;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/** The properties of links. */
public final class LinkSection extends FieldSection<Link> {
    public LinkSection() {
        super(Link.class);
    }

    @Override
    void addFields(Form<Link> fields) {
        fields.fact(Messages.get("field.from"), link -> Terms.name(link.getSource()));
        fields.fact(Messages.get("field.to"), link -> Terms.name(link.getTarget()));
        fields.choice(Messages.get("field.type"), LinkType.VALUES, Terms::of, Link::getType, Link::setType);
        fields.text(
                Messages.get("field.lag"),
                link -> link.getLag().toString(),
                (link, text) -> link.setLag(TypedValues.lag(text)));
        fields.colour(Messages.get("field.colour"), link -> Optional.ofNullable(link.getColour()));
    }
}
