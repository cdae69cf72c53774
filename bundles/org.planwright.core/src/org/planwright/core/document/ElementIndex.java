package org.planwright.core.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Field;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Foreign;
import org.planwright.model.Link;
import org.planwright.model.Linkable;

/** Finds elements by id, and what refers to them. Inside a transaction it still shows the state before it. */
public final class ElementIndex {
    /** Most elements have a referrer or two, for which a list is smallest; a column has one for each row. */
    private static final int LIST_LIMIT = 8;

    private final Map<String, Element> byId;
    private final Map<Element, Collection<Element>> referrers;
    private final Map<EClass, List<EReference>> references = new HashMap<>();

    private final Set<Foreign> foreign = ConcurrentHashMap.newKeySet();

    ElementIndex(int expected) {
        byId = new HashMap<>(expected * 3 / 2);
        referrers = new IdentityHashMap<>(expected / 2);
    }

    public Optional<Element> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    public <T> Optional<T> find(String id, Class<T> type) {
        return find(id).filter(type::isInstance).map(type::cast);
    }

    /** The element with this id, or a {@link Refusal}. */
    public Element require(String id) {
        return find(id).orElseThrow(() -> new Refusal(Messages.get("rule.noSuchElement", Names.quoted(id))));
    }

    public boolean contains(Element element) {
        return byId.get(element.getId()) == element;
    }

    public int size() {
        return byId.size();
    }

    /** The elements with a reference to the target, in no particular order. */
    public Collection<Element> referrers(Element target) {
        return Collections.unmodifiableCollection(referrers.getOrDefault(target, List.of()));
    }

    /** The links that start or end at the element. */
    public List<Link> links(Linkable end) {
        List<Link> links = new ArrayList<>();
        for (Element referrer : referrers.getOrDefault(end, List.of())) {
            if (referrer instanceof Link link) {
                links.add(link);
            }
        }
        return links;
    }

    /** The references of an element that are fields. */
    List<EReference> referencesOf(Element element) {
        return references.computeIfAbsent(
                element.eClass(),
                type -> type.getEAllReferences().stream().filter(Field::isField).toList());
    }

    void add(Element element) {
        if (byId.putIfAbsent(element.getId(), element) != null) {
            throw new Refusal(Messages.get("rule.idTaken", Names.quoted(element.getId())));
        } else if (element instanceof Foreign unknown) {
            foreign.add(unknown);
        }
    }

    void remove(Element element) {
        byId.remove(element.getId(), element);
        if (element instanceof Foreign unknown) {
            foreign.remove(unknown);
        }
    }

    /** The address of a package that the plan has data of, and that is not installed. Any thread may ask. */
    public Optional<String> missingPackage() {
        return missingPackages().findFirst();
    }

    /** The address of each, sorted. Any thread may ask. */
    public Stream<String> missingPackages() {
        return foreign.stream().map(Foreign::getUri).distinct().sorted();
    }

    void addReferences(Element element) {
        for (EReference reference : referencesOf(element)) {
            for (Element target : targets(element.eGet(reference))) {
                Collection<Element> known = referrers.computeIfAbsent(target, key -> new ArrayList<>(2));
                if (!known.contains(element)) {
                    known.add(element);
                }
                if (known.size() > LIST_LIMIT && known instanceof List) {
                    referrers.put(target, new LinkedHashSet<>(known));
                }
            }
        }
    }

    /** Forgets the references that the element has in the given state. */
    void removeReferences(Element element, Function<EReference, @Nullable Object> state) {
        for (EReference reference : referencesOf(element)) {
            for (Element target : targets(state.apply(reference))) {
                Collection<Element> known = referrers.get(target);
                if (known != null && known.remove(element) && known.isEmpty()) {
                    referrers.remove(target);
                }
            }
        }
    }

    /** The content of a reference as a list, whatever its multiplicity. */
    static List<Element> targets(@Nullable Object content) {
        if (content instanceof Element one) {
            return List.of(one);
        }
        return content instanceof List<?> many
                ? many.stream().map(Element.class::cast).toList()
                : List.of();
    }
}
