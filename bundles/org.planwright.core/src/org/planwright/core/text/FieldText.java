package org.planwright.core.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.words.Messages;
import org.planwright.core.words.ModelWords;
import org.planwright.core.words.Names;
import org.planwright.model.Cell;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.RelatedDocument;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lettering;
import org.planwright.model.values.LineStyle;
import org.planwright.model.values.Stroke;
import org.planwright.model.values.Timing;

/** Fields and their values as people read them, for conflicts and differences. */
public record FieldText(DateText dates, Function<String, Optional<Element>> elements) {
    /** Where these are not set, the theme or the plan decides. */
    private static final List<Class<?>> LOOKS = List.of(Colour.class, Stroke.class, Lettering.class, LineStyle.class);

    public String value(EStructuralFeature feature, Value value) {
        List<String> literals =
                value.isDefault() && feature instanceof EAttribute attribute && attribute.getDefaultValue() != null
                        ? List.of(EcoreUtil.convertToString(attribute.getEAttributeType(), attribute.getDefaultValue()))
                        : value.literals();
        String text =
                literals.stream().map(literal -> literal(feature, literal)).collect(Collectors.joining(", "));
        if (!text.isEmpty()) {
            return text;
        }
        return LOOKS.contains(feature.getEType().getInstanceClass())
                ? Messages.get("field.default")
                : Messages.get("field.empty");
    }

    private String literal(EStructuralFeature feature, String literal) {
        if (!(feature instanceof EAttribute attribute)) {
            return element(literal);
        }
        Object content = EcoreUtil.createFromString(attribute.getEAttributeType(), literal);
        if (content instanceof Timing timing) {
            return dates.range(timing);
        } else if (content instanceof LocalDateTime time) {
            return feature == PlanPackage.Literals.SCHEDULE__ACTUAL_START
                            || feature == PlanPackage.Literals.SCHEDULE__NOT_BEFORE
                    ? dates.start(time)
                    : dates.end(time);
        } else if (content instanceof LocalDate day) {
            return dates.day(day);
        } else if (feature == PlanPackage.Literals.SCHEDULE__PROGRESS) {
            return Messages.get("cell.percent", content);
        } else if (content instanceof Double number && Double.isFinite(number)) {
            return dates.numbers().show(BigDecimal.valueOf(number).stripTrailingZeros());
        }
        return look(content).orElse(literal);
    }

    private static Optional<String> look(Object content) {
        if (content instanceof Enumerator || content instanceof LineStyle) {
            return Optional.of(ModelWords.of(
                    content, content instanceof Enumerator literal ? literal.getName() : content.toString()));
        } else if (content instanceof Boolean on) {
            return Optional.of(on ? Messages.get("field.yes") : Messages.get("field.no"));
        } else if (content instanceof Stroke line) {
            return Optional.of(list(
                    ModelWords.of(line, line.style().toString()),
                    Messages.get("field.pixels", line.width()),
                    Objects.toString(line.colour(), "")));
        } else if (content instanceof Lettering font) {
            return Optional.of(list(
                    font.family(),
                    font.points() == 0 ? "" : Messages.get("field.points", font.points()),
                    font.bold() ? Messages.get("field.bold") : font.italic() ? "" : Messages.get("field.regular"),
                    font.italic() ? Messages.get("field.italic") : "",
                    Objects.toString(font.colour(), "")));
        }
        return Optional.empty();
    }

    private static String list(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    /** Such as "in “Premises”". */
    public String place(Place place) {
        return elements.apply(place.parentId()).filter(Plan.class::isInstance).isPresent()
                ? Messages.get("field.topLevel")
                : Messages.get("field.in", element(place.parentId()));
    }

    /** A cell is named by its column and row, and a link by its ends. */
    public String element(String id) {
        return elements.apply(id)
                .map(element -> {
                    if (element instanceof Cell cell) {
                        return Messages.get(
                                "field.cell", Names.of(cell.getColumn()), Names.of((Element) cell.eContainer()));
                    }
                    if (element instanceof RelatedDocument document) {
                        return Messages.get("field.cell", Names.quoted(document.getLocation()), Names.of((Element)
                                document.eContainer()));
                    }
                    return element instanceof Link link
                            ? Messages.get("field.link", Names.of(link.getSource()), Names.of(link.getTarget()))
                            : Names.of(element);
                })
                .orElse(Messages.get("field.deleted"));
    }
}
