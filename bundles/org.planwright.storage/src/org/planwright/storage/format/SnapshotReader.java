package org.planwright.storage.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Field;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Foreign;
import org.planwright.model.Plan;
import org.planwright.model.PlanFactory;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.storage.text.Messages;

/**
 * Builds a plan from EMF's XML form, by reflection. Unlike EMF's own loader it stops at a limit as it is passed, and
 * never follows an address in the file.
 */
final class SnapshotReader {
    private final XMLStreamReader xml;
    private final Map<String, Element> byId = new HashMap<>();
    private final List<Reference> forward = new ArrayList<>();
    private int line;

    /** Whether the plan needs a later release. It will be read-only, so what is unknown in it can be left out. */
    private boolean later;

    private record Reference(Element owner, EReference feature, String ids, int line) {}

    private SnapshotReader(XMLStreamReader xml) {
        this.xml = xml;
    }

    static Plan read(InputStream in) throws IOException {
        try {
            SnapshotReader reader = new SnapshotReader(new XmlParsers().open(in));
            try {
                return reader.plan();
            } catch (Refusal limit) {
                throw FormatException.pastLimit(reader.line, limit.getMessage());
            }
        } catch (XMLStreamException malformed) {
            if (malformed.getNestedException() instanceof IOException failure) {
                throw failure;
            }
            throw FormatException.damaged(
                    malformed.getLocation() == null
                            ? 1
                            : malformed.getLocation().getLineNumber());
        }
    }

    private Plan plan() throws XMLStreamException, FormatException {
        nextChild();
        if (ModelNames.type(String.valueOf(xml.getNamespaceURI()), xml.getLocalName(), line)
                != PlanPackage.Literals.PLAN) {
            throw FormatException.unknown(line, xml.getLocalName());
        }
        later = IntStream.range(0, xml.getNamespaceCount())
                .anyMatch(i -> Release.ofUri(xml.getNamespaceURI(i))
                        .filter(Release::isLater)
                        .isPresent());
        Plan plan = (Plan) element(PlanPackage.Literals.PLAN, 0);
        if (xml.next() != XMLStreamConstants.END_DOCUMENT) {
            throw FormatException.damaged(xml.getLocation().getLineNumber());
        }
        for (Reference reference : forward) {
            try {
                resolve(reference);
            } catch (FormatException unknown) {
                unknown.throwUnless(later);
            }
        }
        return plan;
    }

    /** False at the end of the current element. */
    private boolean nextChild() throws XMLStreamException, FormatException {
        int event = xml.next();
        while (event == XMLStreamConstants.CHARACTERS && xml.isWhiteSpace()) {
            event = xml.next();
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            return false;
        }
        line = xml.getLocation().getLineNumber();
        if (event != XMLStreamConstants.START_ELEMENT) {
            throw FormatException.damaged(line);
        }
        return true;
    }

    private Element element(EClass type, int depth) throws XMLStreamException, FormatException {
        Element element = (Element) EcoreUtil.create(type);
        if (depth > (element instanceof Row ? Limits.ROW_LEVELS : 2 * Limits.ROW_LEVELS)) {
            throw Limits.tooDeep();
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            try {
                attribute(element, i);
            } catch (FormatException unknown) {
                unknown.throwUnless(later);
            }
        }
        register(element);
        while (nextChild()) {
            try {
                child(element, depth);
            } catch (FormatException unknown) {
                unknown.throwUnless(later);
                if (xml.isStartElement()) {
                    ModelNames.skip(xml);
                }
            }
        }
        return element;
    }

    private void attribute(Element element, int index) throws FormatException {
        String name = xml.getAttributeLocalName(index);
        String namespace = xml.getAttributeNamespace(index);
        if (namespace != null) {
            if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(namespace) || !"type".equals(name)) {
                throw FormatException.unknown(line, xml.getAttributePrefix(index) + ':' + name);
            }
            return;
        }
        EStructuralFeature feature = ModelNames.feature(element.eClass(), name, line);
        String text = xml.getAttributeValue(index);
        if (feature instanceof EAttribute attribute && !attribute.isMany()) {
            element.eSet(attribute, value(attribute, text));
        } else if (feature instanceof EReference reference && Field.isField(reference)) {
            Element known = reference.isMany() ? null : byId.get(XmlText.restore(text));
            if (reference.getEType().isInstance(known)) {
                element.eSet(reference, known);
            } else {
                forward.add(new Reference(element, reference, text, line));
            }
        } else {
            throw FormatException.unknown(line, name);
        }
    }

    private Object value(EAttribute attribute, String text) throws FormatException {
        String literal = XmlText.restore(text);
        Limits.checkText(attribute, literal);
        return ModelNames.value(attribute, literal, line);
    }

    @SuppressWarnings("unchecked")
    private void child(Element parent, int depth) throws XMLStreamException, FormatException {
        EStructuralFeature feature = ModelNames.feature(parent.eClass(), xml.getLocalName(), line);
        if (!feature.isMany() || xml.getNamespaceURI() != null) {
            throw FormatException.unknown(line, xml.getLocalName());
        }
        InternalEList<Object> list = (InternalEList<Object>) parent.eGet(feature);
        if (feature instanceof EAttribute attribute && xml.getAttributeCount() == 0) {
            Limits.checkElements(list.size());
            list.addUnique(value(attribute, xml.getElementText()));
        } else if (feature == PlanPackage.Literals.EXTENSIBLE__EXTENSIONS && ModelNames.isMissing(typeUri())) {
            if (!Release.isMet(typeUri())) {
                list.addUnique(foreign());
            }
            ModelNames.skip(xml);
        } else if (feature instanceof EReference reference && reference.isContainment()) {
            list.addUnique(element(childType(reference), depth + 1));
        } else {
            throw FormatException.unknown(line, xml.getLocalName());
        }
    }

    private Foreign foreign() throws FormatException {
        Foreign foreign = PlanFactory.eINSTANCE.createForeign();
        foreign.setId(XmlText.restore(Objects.toString(xml.getAttributeValue(null, "id"), "")));
        foreign.setUri(typeUri());
        register(foreign);
        return foreign;
    }

    private EClass childType(EReference list) throws FormatException {
        EClass type = list.getEReferenceType();
        String name = xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
        if (name != null) {
            int colon = name.indexOf(':');
            String uri = typeUri();
            type = ModelNames.type(uri == null ? name : uri, name.substring(colon + 1), line);
        }
        if (type.isAbstract() || !list.getEReferenceType().isSuperTypeOf(type)) {
            throw FormatException.unknown(line, type.getName());
        }
        return type;
    }

    private void resolve(Reference reference) throws FormatException {
        EReference feature = reference.feature();
        List<Element> targets = new ArrayList<>();
        for (String id : feature.isMany() ? reference.ids().split(" ") : new String[] {reference.ids()}) {
            Element target = byId.get(XmlText.restore(id));
            if (!feature.getEType().isInstance(target)) {
                throw FormatException.at(
                        reference.line(), Messages.get("format.noTarget", feature.getName(), Names.quoted(id)));
            }
            targets.add(target);
        }
        reference.owner().eSet(feature, feature.isMany() ? targets : targets.get(0));
    }

    private void register(Element element) throws FormatException {
        if (element.getId() == null) {
            throw FormatException.at(line, Messages.get("format.noId"));
        }
        if (byId.put(element.getId(), element) != null) {
            throw FormatException.at(line, Messages.get("format.idTwice", Names.quoted(element.getId())));
        }
        Limits.checkElements(byId.size());
    }

    private @Nullable String typeUri() {
        String name = xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
        return name == null ? null : xml.getNamespaceURI(name.substring(0, Math.max(0, name.indexOf(':'))));
    }
}
