package org.planwright.core.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.model.Element;

/** Remembers, from EMF's notifications, how everything that a transaction touches was before it. */
final class Journal {
    private final Map<Slot, @Nullable Object> fieldsBefore = new LinkedHashMap<>();
    private final Map<Slot, List<Element>> listsBefore = new LinkedHashMap<>();
    private final Map<Element, Slot> homesBefore = new HashMap<>();
    private final Set<Element> relocated = new LinkedHashSet<>();

    void record(Notification event) {
        Slot slot = new Slot((Element) event.getNotifier(), (EStructuralFeature) event.getFeature());
        if (slot.feature() instanceof EReference reference && reference.isContainment()) {
            recordChildren(slot, event);
        } else if (!fieldsBefore.containsKey(slot)) {
            fieldsBefore.put(
                    slot, slot.feature().isMany() ? listBefore(slot, event, Object.class) : event.getOldValue());
        }
    }

    private void recordChildren(Slot slot, Notification event) {
        listsBefore.computeIfAbsent(slot, key -> listBefore(slot, event, Element.class));
        switch (event.getEventType()) {
            case Notification.ADD, Notification.ADD_MANY -> relocated.addAll(ElementIndex.targets(event.getNewValue()));
            case Notification.MOVE -> leave(slot, event.getNewValue());
            case Notification.REMOVE, Notification.REMOVE_MANY -> leave(slot, event.getOldValue());
            default -> {
                leave(slot, event.getOldValue());
                relocated.addAll(ElementIndex.targets(event.getNewValue()));
            }
        }
    }

    private void leave(Slot slot, @Nullable Object children) {
        for (Element child : ElementIndex.targets(children)) {
            relocated.add(child);
            homesBefore.putIfAbsent(child, slot);
        }
    }

    /** A copy of the list with the event taken back. */
    @SuppressWarnings("unchecked")
    private static <T> List<T> listBefore(Slot slot, Notification event, Class<T> type) {
        List<T> list = new ArrayList<>((List<T>) slot.owner().eGet(slot.feature()));
        int position = event.getPosition();
        switch (event.getEventType()) {
            case Notification.ADD -> list.remove(position);
            case Notification.ADD_MANY ->
                list.subList(position, position + ((List<?>) event.getNewValue()).size())
                        .clear();
            case Notification.REMOVE -> list.add(position, type.cast(event.getOldValue()));
            case Notification.REMOVE_MANY -> {
                List<T> removed = (List<T>) event.getOldValue();
                int[] positions = (int[]) event.getNewValue();
                for (int i = 0; i < removed.size(); i++) {
                    list.add(positions == null ? i : positions[i], removed.get(i));
                }
            }
            case Notification.MOVE -> list.add((Integer) event.getOldValue(), list.remove(position));
            case Notification.SET -> list.set(position, type.cast(event.getOldValue()));
            default -> throw new IllegalStateException("Unexpected change of a list: " + event);
        }
        return list;
    }

    /** Every element that was added to, removed from or moved in a list of the plan. */
    Set<Element> relocated() {
        return relocated;
    }

    Set<Slot> touchedFields() {
        return fieldsBefore.keySet();
    }

    /** With what each held before. */
    void forEachField(BiConsumer<Slot, @Nullable Object> visitor) {
        fieldsBefore.forEach(visitor);
    }

    Set<Slot> touchedLists() {
        return listsBefore.keySet();
    }

    @Nullable
    Object contentBefore(Element element, EStructuralFeature feature) {
        return fieldsBefore.getOrDefault(new Slot(element, feature), element.eGet(feature));
    }

    Slot homeBefore(Element element) {
        Slot home = homesBefore.get(element);
        return home == null ? Slot.holding(element) : home;
    }

    List<Element> childrenBefore(Slot slot) {
        return listsBefore.getOrDefault(slot, slot.children());
    }

    /** Puts the same objects back as they were. Call it once notifications no longer arrive here. */
    void rollBack() {
        Trees.detach(relocated);
        listsBefore.forEach((slot, before) -> {
            for (int i = 0; i < before.size(); i++) {
                if (relocated.contains(before.get(i))) {
                    slot.children().add(i, before.get(i));
                }
            }
        });
        fieldsBefore.forEach((slot, before) -> slot.owner().eSet(slot.feature(), before));
    }
}
