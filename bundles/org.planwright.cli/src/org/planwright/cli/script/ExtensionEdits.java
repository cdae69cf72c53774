package org.planwright.cli.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.Contributions;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.exchange.json.JsonField;
import org.planwright.exchange.json.JsonFields;
import org.planwright.model.Element;
import org.planwright.model.Extension;

/** Sets the fields of extensions by reflection, for one request and within its edit. */
final class ExtensionEdits {
    private static final List<FeatureFields> FEATURES =
            Contributions.all(Additions.POINT, "fields", FeatureFields.class);

    private final PlanDocument document;
    private final Request request;
    private final Element subject;

    /** The names that the subject or a feature has taken, which an extension's field has only inside its object. */
    private final Set<String> taken;

    private final List<Runnable> changes = new ArrayList<>();

    /** Lets the features set the fields that are theirs. */
    ExtensionEdits(PlanDocument document, Request request, Element subject) {
        this.document = document;
        this.request = request;
        this.subject = subject;
        taken = new LinkedHashSet<>(FieldEdits.names(JsonFields.of(subject)));
        FEATURES.forEach(feature -> taken.addAll(feature.set(document, subject, request)));
    }

    /** All that the request may have. */
    List<String> names() {
        Set<String> names = new LinkedHashSet<>(taken);
        names.addAll(objectNames(subject));
        names.addAll(plainNames().keySet());
        return List.copyOf(names);
    }

    private static List<String> objectNames(Element owner) {
        List<String> names = new ArrayList<>();
        JsonFields.extensions(owner).forEach((name, all) -> {
            names.add(name);
            if (all.size() > 1) {
                names.add(JsonFields.listName(name));
            }
        });
        return names;
    }

    /** The fields that can stand without their object, because only one of the subject's extensions has the name. */
    private Map<String, Extension> plainNames() {
        Map<String, Extension> owners = new LinkedHashMap<>();
        Set<String> ambiguous = new HashSet<>(taken);
        ambiguous.addAll(objectNames(subject));
        for (List<Extension> all : JsonFields.extensions(subject).values()) {
            for (Extension extension : all) {
                for (JsonField field : JsonFields.of(extension)) {
                    if (owners.put(field.name(), extension) != null) {
                        ambiguous.add(field.name());
                    }
                }
            }
        }
        owners.keySet().removeAll(ambiguous);
        return owners;
    }

    /** All is compared before anything is set, so that of a field that is given twice the changed one counts. */
    void apply() {
        if (JsonFields.isInExtension(subject)) {
            JsonFields.of(subject).forEach(field -> compare(subject, field, request));
        }
        plainNames()
                .forEach((name, extension) -> JsonFields.of(extension).stream()
                        .filter(field -> field.name().equals(name))
                        .forEach(field -> compare(extension, field, request)));
        compareExtensions(subject, request);
        changes.forEach(Runnable::run);
    }

    private void compareExtensions(Element owner, Request given) {
        JsonFields.extensions(owner).forEach((name, all) -> {
            if (given.has(name)) {
                compareAll(all.get(0), given.object(name));
            }
            if (given.has(JsonFields.listName(name))) {
                compareChildren(all, JsonFields.listName(name), given.items(JsonFields.listName(name)));
            }
        });
    }

    private void compareAll(Element element, Request given) {
        List<JsonField> fields = JsonFields.of(element);
        given.allow(Stream.concat(FieldEdits.names(fields).stream(), objectNames(element).stream())
                .toList());
        if (given.has("id") && !given.string("id").equals(element.getId())) {
            throw given.wrong("id", Names.quoted(element.getId()));
        }
        fields.forEach(field -> compare(element, field, given));
        compareExtensions(element, given);
    }

    /** Only operations add and delete elements, because they know how ids are made and what depends on them. */
    private void compareChildren(List<? extends Element> children, String name, List<Request> items) {
        if (items.isEmpty() && !children.isEmpty()) {
            throw new Refusal(Messages.get("set.onlyChanges", Names.quoted(name)));
        }
        for (Request item : items) {
            Request given = item.object(name);
            Element child = children.stream()
                    .filter(each -> each.getId().equals(given.text("id")))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(Messages.get("set.onlyChanges", Names.quoted(name))));
            compareAll(child, given);
        }
    }

    private void compare(Element element, JsonField field, Request given) {
        EStructuralFeature feature = field.feature();
        String name = field.name();
        if (!given.has(name)) {
            return;
        }
        if (feature instanceof EReference reference && reference.isContainment()) {
            List<Element> children = element.eContents().stream()
                    .filter(child -> child.eContainmentFeature() == reference)
                    .map(Element.class::cast)
                    .toList();
            compareChildren(children, name, reference.isMany() ? given.items(name) : List.of(given));
            return;
        }
        Object value = new FieldValues(document.index(), given).of(field);
        if (Objects.equals(value, element.eGet(feature))) {
            return;
        } else if (!feature.isChangeable()) {
            throw Request.fixed(name);
        }
        changes.add(() -> {
            element.eSet(feature, value);
            FEATURES.forEach(each -> each.changed(document, element, feature));
        });
    }
}
