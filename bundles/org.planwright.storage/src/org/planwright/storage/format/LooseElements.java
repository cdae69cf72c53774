package org.planwright.storage.format;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Field;
import org.planwright.core.change.Ids;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.model.PlanPackage;
import org.planwright.storage.text.Messages;

/**
 * Reads the elements of a snapshot that does not parse. Each has its own line, and its indentation says where it
 * belongs, so the damage of one line need not spread.
 */
final class LooseElements {
    private static final Pattern TAG = Pattern.compile("( *)<([\\w:]++)([^<>\0]*+)(>?)(?:([^<]*+)</\\2>)?");
    private static final Pattern END = Pattern.compile("</[\\w:]+>");
    private static final Pattern ATTRIBUTE = Pattern.compile(" ([\\w:]++)=\"([^\"\0\uFFFD]*+)\"");

    private final Consumer<String> losses;
    private final XmlParsers parsers = new XmlParsers();
    private final Map<String, String> namespaces = new HashMap<>(Map.of("plan", PlanPackage.eNS_URI));
    private final Map<String, Found> found = new LinkedHashMap<>();
    /** The elements that are open, by depth. */
    private final NavigableMap<Integer, Found> open = new TreeMap<>();

    private final Found plan = new Found(Ids.random(), PlanPackage.Literals.PLAN, null, null);
    private long line;

    private static final class Found {
        final EClass type;
        final @Nullable Found parent;
        final @Nullable EReference list;
        final Map<EStructuralFeature, List<String>> literals = new LinkedHashMap<>();
        String id;

        Found(String id, EClass type, @Nullable Found parent, @Nullable EReference list) {
            this.id = id;
            this.type = type;
            this.parent = parent;
            this.list = list;
        }
    }

    private record Attribute(String name, String escaped) {}

    LooseElements(Consumer<String> losses) {
        this.losses = losses;
    }

    /** What follows a gap belongs to no element that was open before it. */
    void read(LooseLine loose) {
        line = loose.number();
        String[] parts = loose.text().split(LooseLine.GAP, -1);
        read(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            losses.accept(Messages.get("repair.gap", line));
            open.clear();
            read(parts[i].replaceFirst("^[^<]*?( *<|$)", "$1"));
        }
    }

    private void read(String text) {
        Matcher tag = TAG.matcher(text);
        StringBuilder rest = new StringBuilder();
        int end = 0;
        while (tag.find()) {
            rest.append(text, end, tag.start());
            // A byte of the indentation may have changed, but hardly their number.
            boolean first = end == 0 && text.lastIndexOf('>', tag.start()) < 0;
            end = tag.end();
            try {
                tag(tag, (first ? tag.end(1) : tag.group(1).length()) / 2);
            } catch (FormatException | Refusal unusable) {
                rest.append(tag.group());
            }
        }
        String unread = END.matcher(rest.append(text.substring(end))).replaceAll("");
        report(unread);
        // What follows may be the content of an element that began here, and not that of the one before.
        if (end == 0 && unread.contains("=\"")) {
            open.tailMap((text.length() - text.stripLeading().length()) / 2, true)
                    .clear();
        }
    }

    private void report(String unread) {
        if (!unread.isBlank()) {
            losses.accept(Messages.get("repair.line", line, Names.quoted(unread.replaceAll("\\p{Cc}", "\uFFFD"))));
        }
    }

    private void tag(Matcher tag, int depth) throws FormatException {
        String name = tag.group(2);
        List<Attribute> attributes = ATTRIBUTE
                .matcher(tag.group(3))
                .results()
                .map(each -> new Attribute(each.group(1), each.group(2)))
                .toList();
        if (name.endsWith(":Plan")) {
            fill(plan, attributes, tag);
            return;
        }
        open.tailMap(depth, true).clear();
        Found parent = parent(name, depth);
        EStructuralFeature feature = ModelNames.feature(parent.type, name, line);
        if (feature instanceof EReference list && list.isContainment()) {
            Found element = new Found(Ids.random(), type(list, attributes), parent, list);
            fill(element, attributes, tag);
            if (found.putIfAbsent(element.id, element) != null) {
                losses.accept(Messages.get("repair.twice", line, Names.quoted(element.id)));
            }
            if (!tag.group(3).endsWith("/")) {
                open.put(depth, found.getOrDefault(element.id, element));
            }
        } else if (tag.group(5) != null && feature.isMany()) {
            set(parent, name, tag.group(5));
        } else {
            throw FormatException.damaged(line);
        }
    }

    /** What has lost its row gets a new one. */
    private Found parent(String tag, int depth) {
        Found direct = depth <= 1 ? plan : open.get(depth - 1);
        if (direct != null && direct.type.getEStructuralFeature(tag) != null) {
            return direct;
        }
        if (PlanPackage.Literals.ROW.getEStructuralFeature(tag) == null) {
            return plan;
        }
        Found above = open.headMap(depth - 1, false).descendingMap().values().stream()
                .filter(each -> each.type == PlanPackage.Literals.ROW)
                .findFirst()
                .orElse(plan);
        EReference rows = above == plan ? PlanPackage.Literals.PLAN__ROWS : PlanPackage.Literals.ROW__ROWS;
        Found shelter = new Found(Ids.random(), PlanPackage.Literals.ROW, above, rows);
        shelter.literals.put(PlanPackage.Literals.LINKABLE__TEXT, List.of(Messages.get("repair.shelter")));
        found.put(shelter.id, shelter);
        open.put(depth - 1, shelter);
        losses.accept(Messages.get("repair.orphan", line, Names.quoted(Messages.get("repair.shelter"))));
        return shelter;
    }

    private EClass type(EReference list, List<Attribute> attributes) throws FormatException {
        EClass type = list.getEReferenceType();
        for (Attribute attribute : attributes) {
            String[] name = attribute.escaped().split(":", 2);
            if ("xsi:type".equals(attribute.name()) && name.length == 2) {
                type = ModelNames.type(namespaces.getOrDefault(name[0], name[0]), name[1], line);
            }
        }
        if (type.isAbstract() || !list.getEReferenceType().isSuperTypeOf(type)) {
            throw FormatException.damaged(line);
        }
        return type;
    }

    private void fill(Found element, List<Attribute> attributes, Matcher tag) {
        String rest = ATTRIBUTE.matcher(tag.group(3)).replaceAll("").replaceFirst("/$", "");
        StringBuilder unread = new StringBuilder(tag.group(4).isEmpty() ? rest + '…' : rest);
        for (Attribute attribute : attributes) {
            try {
                if (attribute.name().startsWith("xmlns:")) {
                    namespaces.putIfAbsent(attribute.name().substring("xmlns:".length()), attribute.escaped());
                } else if ("id".equals(attribute.name())) {
                    element.id = unescaped(attribute.escaped());
                } else if (!"xsi:type".equals(attribute.name())) {
                    set(element, attribute.name(), attribute.escaped());
                }
            } catch (FormatException | Refusal unusable) {
                unread.append(' ').append(attribute.name()).append('=').append(attribute.escaped());
            }
        }
        report(unread.toString());
    }

    private void set(Found element, String name, String escaped) throws FormatException {
        EStructuralFeature feature = ModelNames.feature(element.type, name, line);
        if (!Field.isField(feature)) {
            throw FormatException.damaged(line);
        }
        boolean ids = feature instanceof EReference && feature.isMany();
        for (String part : ids ? escaped.split(" ") : new String[] {escaped}) {
            String literal = unescaped(part);
            if (feature instanceof EAttribute attribute) {
                Limits.checkText(attribute, literal);
                ModelNames.value(attribute, literal, line);
            }
            element.literals.computeIfAbsent(feature, key -> new ArrayList<>()).add(literal);
        }
    }

    private String unescaped(String text) throws FormatException {
        if (text.indexOf('&') < 0) {
            return XmlText.restore(text);
        }
        try {
            XMLStreamReader xml = parsers.open(new StringReader("<t>" + text + "</t>"));
            xml.nextTag();
            return XmlText.restore(xml.getElementText());
        } catch (XMLStreamException malformed) {
            throw FormatException.damaged(line);
        }
    }

    String planId() {
        return plan.id;
    }

    /** What makes an empty plan with that id into the one that was read, in the order of the file. */
    List<Operation> operations() {
        List<Operation> operations = new ArrayList<>();
        plan.literals.forEach((feature, literals) ->
                operations.add(new Operation.Update(plan.id, feature, Value.DEFAULT, new Value(literals))));
        Map<Place, Place> nextPlaces = new HashMap<>();
        for (Found element : found.values()) {
            Place first =
                    new Place(Objects.requireNonNull(element.parent).id, Objects.requireNonNull(element.list), null, 0);
            Place place = nextPlaces.getOrDefault(first, first);
            nextPlaces.put(first, new Place(first.parentId(), first.list(), element.id, place.index() + 1));
            List<Field> fields = new ArrayList<>();
            element.literals.forEach((feature, literals) -> fields.add(new Field(feature, new Value(literals))));
            operations.add(new Operation.Create(element.id, element.type, place, fields));
        }
        return operations;
    }
}
