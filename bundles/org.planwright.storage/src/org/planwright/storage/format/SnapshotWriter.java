package org.planwright.storage.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.planwright.core.change.Field;
import org.planwright.core.change.Value;
import org.planwright.core.document.Slot;
import org.planwright.core.document.Trees;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Foreign;
import org.planwright.model.Plan;
import org.planwright.storage.secrets.Encryption;
import org.planwright.storage.text.Messages;

/** Writes a plan in EMF's XML form, one element a line, in the order of the model. */
public final class SnapshotWriter {
    private static final String MARK_PREFIX = "_release";

    private final LineWriter out;
    private final Map<EPackage, String> prefixes = new LinkedHashMap<>();
    private final NeededRelease needed = new NeededRelease();
    private final StringBuilder line = new StringBuilder();
    private final Map<EClass, List<Stored>> stored = new HashMap<>();

    /** What is worked out once for each class, because a large plan asks millions of times. */
    private record Stored(EStructuralFeature feature, int id, boolean nested) {}

    private SnapshotWriter(OutputStream out) {
        this.out = new LineWriter(out);
    }

    /** Writes a whole file without records. It only reads the plan, so others may read it meanwhile. */
    public static Position write(Header header, Plan plan, OutputStream out) throws IOException {
        Encryption encryption = header.protection().encryption();
        if (encryption == null) {
            return new SnapshotWriter(out).inClear(header, plan);
        }
        EnvelopeWriter envelope =
                new EnvelopeWriter(out, encryption, header.lineage().generation());
        new SnapshotWriter(envelope).inClear(header, plan);
        return envelope.seal();
    }

    private Position inClear(Header header, Plan plan) throws IOException {
        for (String text : header.lines()) {
            out.line(text);
        }
        List<Foreign> foreign = new ArrayList<>();
        Trees.walk(plan, element -> {
            declare(element.eClass().getEPackage());
            needed.add(element);
            if (element instanceof Foreign unknown) {
                foreign.add(unknown);
            }
        });
        if (!foreign.isEmpty()) {
            String uri = foreign.get(0).getUri();
            throw FormatException.unsupported(Release.ofUri(uri)
                    .map(release -> Messages.get("format.laterRelease", release, Release.CURRENT))
                    .orElseGet(() -> Messages.get("format.missingExtension", Names.quoted(uri))));
        }
        element(plan, typeName(plan), "");
        for (HistoryEntry entry : header.history().kept()) {
            out.line(SnapshotLines.HISTORY_OPENING, entry.bytes(), SnapshotLines.HISTORY_CLOSING);
        }
        return out.seal();
    }

    private void declare(EPackage owner) {
        if (!prefixes.containsKey(owner)) {
            String wanted = owner.getNsPrefix();
            boolean usable =
                    wanted != null && !wanted.isEmpty() && !"xsi".equals(wanted) && !prefixes.containsValue(wanted);
            prefixes.put(owner, usable ? wanted : "_" + prefixes.size());
        }
    }

    private String typeName(Element element) {
        return prefixes.get(element.eClass().getEPackage())
                + ':'
                + element.eClass().getName();
    }

    private void element(Element element, String tag, String indent) throws IOException {
        Optional<Release> mark = indent.isEmpty() ? needed.get() : Optional.empty();
        line.append(indent).append('<').append(tag);
        if (indent.isEmpty()) {
            XmlText.attribute(line, "xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
            prefixes.forEach((owner, prefix) -> XmlText.attribute(line, "xmlns:" + prefix, owner.getNsURI()));
            mark.ifPresent(release -> XmlText.attribute(line, "xmlns:" + MARK_PREFIX, release.uri()));
        } else if (element.eClass() != element.eContainmentFeature().getEType()) {
            XmlText.attribute(line, "xsi:type", typeName(element));
        }
        XmlText.attribute(line, "id", element.getId());
        List<EStructuralFeature> nested = attributes(element);
        boolean childless = nested.isEmpty() && mark.isEmpty();
        line.append(childless ? "/>" : ">");
        endLine();
        if (mark.isPresent()) {
            out.line("  <extensions xsi:type=\"" + MARK_PREFIX + ':' + Release.MARK_TYPE + "\" id=\"" + Release.MARK_ID
                    + "\"/>");
        }
        for (EStructuralFeature feature : nested) {
            nested(element, feature, indent + "  ");
        }
        if (!childless) {
            line.append(indent).append("</").append(tag).append('>');
            endLine();
        }
    }

    /** Writes the features that fit into the tag, and returns the others. */
    private List<EStructuralFeature> attributes(Element element) {
        List<EStructuralFeature> nested = new ArrayList<>();
        for (Stored each : stored.computeIfAbsent(element.eClass(), SnapshotWriter::storedIn)) {
            EStructuralFeature feature = each.feature();
            if (!((InternalEObject) element).eIsSet(each.id())) {
                continue;
            }
            if (each.nested()) {
                nested.add(feature);
            } else {
                List<String> literals = Value.of(element, feature).literals();
                if (!literals.isEmpty()) {
                    attribute(feature, literals);
                }
            }
        }
        return nested;
    }

    private static List<Stored> storedIn(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isTransient() && !feature.isDerived())
                .map(feature -> new Stored(
                        feature,
                        type.getFeatureID(feature),
                        feature instanceof EReference reference ? reference.isContainment() : feature.isMany()))
                .filter(each -> each.nested() || Field.isField(each.feature()))
                .toList();
    }

    private void attribute(EStructuralFeature feature, List<String> literals) {
        if (!feature.isMany()) {
            XmlText.attribute(line, feature.getName(), literals.get(0));
            return;
        }
        StringJoiner ids = new StringJoiner(" ", " " + feature.getName() + "=\"", "\"");
        for (String literal : literals) {
            StringBuilder id = new StringBuilder();
            XmlText.append(id, literal);
            ids.add(id.toString().replace(" ", "_x0020_"));
        }
        line.append(ids);
    }

    private void nested(Element element, EStructuralFeature feature, String indent) throws IOException {
        if (feature instanceof EReference) {
            for (Element child : new Slot(element, feature).children()) {
                element(child, feature.getName(), indent);
            }
            return;
        }
        for (String literal : Value.of(element, feature).literals()) {
            line.append(indent).append('<').append(feature.getName()).append('>');
            XmlText.append(line, literal);
            line.append("</").append(feature.getName()).append('>');
            endLine();
        }
    }

    private void endLine() throws IOException {
        out.line(line.toString());
        line.setLength(0);
    }
}
