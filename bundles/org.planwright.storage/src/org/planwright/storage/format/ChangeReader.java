package org.planwright.storage.format;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.model.PlanPackage;

/**
 * Reads what {@link ChangeWriter} writes. Anything that it does not know is refused by name, except that in a file's
 * own records the data of a missing package becomes {@link Foreign}.
 */
public final class ChangeReader {
    private final XMLStreamReader xml;
    private final long line;

    private final boolean lenient;

    /** Whether the change has said that it needs a later release, so that what is unknown in it can be left out. */
    private boolean later;

    private ChangeReader(XMLStreamReader xml, long line, boolean lenient) {
        this.lenient = lenient;
        this.xml = xml;
        this.line = line;
    }

    static Change change(XmlParsers parsers, InputStream in, long line) throws FormatException {
        return change(parsers, in, line, true);
    }

    private static Change change(XmlParsers parsers, InputStream in, long line, boolean lenient)
            throws FormatException {
        try {
            return new ChangeReader(parsers.open(in), line, lenient).change();
        } catch (XMLStreamException | NumberFormatException | DateTimeException malformed) {
            throw FormatException.damaged(line);
        }
    }

    /** Reads what {@link ChangeWriter#write(Change)} wrote. */
    public static Change change(String text) throws FormatException {
        return change(new XmlParsers(), new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), 1, false);
    }

    static Change change(XmlParsers parsers, String text) throws FormatException {
        return change(parsers, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), 1);
    }

    /** The operations that a conflict keeps. */
    public static List<Operation> operations(String text) throws FormatException {
        try {
            XMLStreamReader xml = new XmlParsers().open(new StringReader("<change>" + text + "</change>"));
            xml.nextTag();
            return new ChangeReader(xml, 1, false).operations();
        } catch (XMLStreamException | NumberFormatException malformed) {
            throw FormatException.damaged(1);
        }
    }

    private Change change() throws XMLStreamException, FormatException {
        enter("change");
        allow("writer", "counter", "author", "time", "label");
        ChangeId id = new ChangeId(attribute("writer"), Long.parseLong(attribute("counter")));
        Change change =
                new Change(id, attribute("author"), Instant.parse(attribute("time")), attribute("label"), operations());
        if (xml.next() != XMLStreamConstants.END_DOCUMENT) {
            throw FormatException.damaged(line);
        }
        return change;
    }

    private List<Operation> operations() throws XMLStreamException, FormatException {
        List<Operation> operations = new ArrayList<>();
        while (nextChild()) {
            String tag = xml.getLocalName();
            try {
                operation(tag).ifPresent(operations::add);
            } catch (FormatException unknown) {
                passOver(tag, unknown);
            }
        }
        return operations;
    }

    private Optional<Operation> operation(String tag) throws XMLStreamException, FormatException {
        return switch (tag) {
            case "create" -> element();
            case "delete" -> element().map(Operation::inverse);
            case "set" -> update();
            case "move" -> move();
            default -> throw unknown();
        };
    }

    /** From anywhere inside an element to its end. */
    private void passOver(String tag, FormatException unknown) throws XMLStreamException, FormatException {
        unknown.throwUnless(later);
        while (!(xml.isEndElement() && tag.equals(xml.getLocalName()))) {
            if (!xml.hasNext()) {
                throw unknown;
            }
            xml.next();
        }
    }

    private Optional<String> missingPackage(String attribute) {
        return lenient ? ModelNames.missingPackage(xml.getAttributeValue(null, attribute)) : Optional.empty();
    }

    private Optional<Operation> element() throws XMLStreamException, FormatException {
        allow("id", "type");
        String id = attribute("id");
        Optional<String> missing = missingPackage("type");
        if (missing.isPresent()) {
            Optional<Place> at = place("at");
            ModelNames.skip(xml);
            later |= Release.ofUri(missing.get()).filter(Release::isLater).isPresent();
            return at.filter(any -> !Release.isMet(missing.get()))
                    .map(known -> new Operation.Create(
                            id,
                            PlanPackage.Literals.FOREIGN,
                            known,
                            List.of(new Field(PlanPackage.Literals.FOREIGN__URI, new Value(List.of(missing.get()))))));
        }
        EClass type = ModelNames.type(attribute("type"), line);
        if (type.isAbstract()) {
            throw FormatException.unknown(line, type.getName());
        }
        Optional<Place> place = place("at");
        Map<EStructuralFeature, List<String>> literals = new LinkedHashMap<>();
        while (nextChild()) {
            String tag = xml.getLocalName();
            try {
                EStructuralFeature feature = field(ModelNames.feature(type, tag, line));
                addLiteral(feature, literals.computeIfAbsent(feature, key -> new ArrayList<>()));
            } catch (FormatException unknown) {
                passOver(tag, unknown);
            }
        }
        literals.values().removeIf(List::isEmpty);
        List<Field> fields = new ArrayList<>();
        literals.forEach((feature, each) -> fields.add(new Field(feature, new Value(each))));
        return place.map(known -> new Operation.Create(id, type, known, List.copyOf(fields)));
    }

    private Optional<Operation> update() throws XMLStreamException, FormatException {
        if (missingPackage("field").isPresent()) {
            ModelNames.skip(xml);
            return Optional.empty();
        }
        allow("id", "field");
        String id = attribute("id");
        EStructuralFeature feature = field(ModelNames.feature(attribute("field"), line));
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "from" -> addLiteral(feature, before);
                case "to" -> addLiteral(feature, after);
                default -> throw unknown();
            }
        }
        return Optional.of(new Operation.Update(id, feature, new Value(before), new Value(after)));
    }

    private Optional<Operation> move() throws XMLStreamException, FormatException {
        allow("id");
        String id = attribute("id");
        Optional<Place> from = place("from");
        Optional<Place> to = place("to");
        leave();
        return from.flatMap(one -> to.map(other -> new Operation.Move(id, one, other)));
    }

    /** Empty for one inside the data of a missing package. */
    private Optional<Place> place(String tag) throws XMLStreamException, FormatException {
        enter(tag);
        if (missingPackage("list").isPresent()) {
            leave();
            return Optional.empty();
        }
        allow("parent", "list", "after", "index");
        int index = Integer.parseInt(attribute("index"));
        if (!(ModelNames.feature(attribute("list"), line) instanceof EReference list)
                || !list.isContainment()
                || index < 0) {
            throw FormatException.damaged(line);
        }
        String afterId = xml.getAttributeValue(null, "after") == null ? null : attribute("after");
        Place place = new Place(attribute("parent"), list, afterId, index);
        leave();
        return Optional.of(place);
    }

    private EStructuralFeature field(EStructuralFeature feature) throws FormatException {
        if (!Field.isField(feature)) {
            throw FormatException.unknown(line, feature.getName());
        }
        return feature;
    }

    private void addLiteral(EStructuralFeature feature, List<String> literals)
            throws XMLStreamException, FormatException {
        allow();
        String literal = XmlText.restore(xml.getElementText());
        if (!feature.isMany() && !literals.isEmpty()) {
            throw FormatException.damaged(line);
        }
        if (feature instanceof EAttribute attribute) {
            ModelNames.value(attribute, literal, line);
        }
        literals.add(literal);
    }

    private boolean nextChild() throws XMLStreamException {
        return xml.nextTag() == XMLStreamConstants.START_ELEMENT;
    }

    private void enter(String tag) throws XMLStreamException, FormatException {
        if (!nextChild() || !tag.equals(xml.getLocalName())) {
            throw unknown();
        }
    }

    private void leave() throws XMLStreamException, FormatException {
        if (nextChild()) {
            throw unknown();
        }
    }

    private void allow(String... names) throws FormatException {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (!Arrays.asList(names).contains(xml.getAttributeLocalName(i))) {
                throw FormatException.unknown(line, xml.getAttributeLocalName(i));
            }
        }
    }

    private String attribute(String name) throws FormatException {
        String value = xml.getAttributeValue(null, name);
        if (value == null) {
            throw FormatException.damaged(line);
        }
        return XmlText.restore(value);
    }

    private FormatException unknown() {
        return FormatException.unknown(line, xml.getLocalName());
    }
}
