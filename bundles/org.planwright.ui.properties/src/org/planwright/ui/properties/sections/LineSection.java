package org.planwright.ui.properties.sections;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.model.EndMark;
import org.planwright.model.Link;
import org.planwright.model.values.LineStyle;
import org.planwright.model.values.Stroke;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.properties.text.Words;

/** How links look. */
public final class LineSection extends FieldSection<Link> {
    public LineSection() {
        super(Link.class);
    }

    @Override
    protected void addFields(Form<Link> fields) {
        // A link without a line could not be found again.
        List<Optional<LineStyle>> styles = Stream.concat(
                        Stream.of(Optional.<LineStyle>empty()),
                        Stream.of(LineStyle.values())
                                .filter(style -> style != LineStyle.NONE)
                                .map(Optional::of))
                .toList();
        fields.choice(
                Property.optional(Messages.get("field.lineStyle"), Link::getLineStyle, Link::setLineStyle),
                styles,
                style -> style.map(Words::of).orElse(Messages.get("word.automatic")));
        fields.choice(
                new Property<>(Messages.get("field.width"), Link::getLineWidth, Link::setLineWidth),
                IntStream.rangeClosed(1, Stroke.WIDEST).boxed().toList(),
                Words::pixels);
        fields.tick(
                new Property<>(Messages.get("field.sourceColoured"), Link::isSourceColoured, Link::setSourceColoured));
        fields.only(
                link -> !link.isSourceColoured(),
                own -> own.colour(Property.optional(Messages.get("field.colour"), Link::getColour, Link::setColour)));
        fields.choice(
                new Property<>(Messages.get("field.startMark"), Link::getStartMark, Link::setStartMark),
                EndMark.VALUES,
                Words::of);
        fields.choice(
                new Property<>(Messages.get("field.endMark"), Link::getEndMark, Link::setEndMark),
                EndMark.VALUES,
                Words::of);
    }
}
