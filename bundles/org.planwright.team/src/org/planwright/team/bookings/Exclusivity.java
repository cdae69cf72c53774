package org.planwright.team.bookings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.Objection;
import org.planwright.core.document.Refusal;
import org.planwright.core.query.Rows;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.model.Booking;
import org.planwright.team.model.Member;
import org.planwright.team.text.Messages;

/** The rule that an exclusive member is never booked twice. It looks only at the members that a change concerns. */
final class Exclusivity {
    private final Map<Row, List<Entry>> edited = new LinkedHashMap<>();
    private final Map<Schedule, String> losers = new LinkedHashMap<>();
    private final ElementIndex index;

    private Exclusivity(ElementIndex index) {
        this.index = index;
    }

    static void check(Collection<Element> elements, ElementIndex index) {
        Exclusivity rule = new Exclusivity(index);
        Set<Schedule> schedules = new LinkedHashSet<>();
        for (Element element : elements) {
            if ((element instanceof Booking ? element.eContainer() : element) instanceof Schedule schedule
                    && !Rows.holdsWork((Row) schedule.eContainer())) {
                schedules.add(schedule);
            }
        }
        schedules.stream()
                .flatMap(each -> Entry.of(each).stream())
                .filter(Entry::takesTime)
                .forEach(entry -> entry.members().stream()
                        .filter(Members::isExclusive)
                        .forEach(room -> rule.edited
                                .computeIfAbsent(room, key -> new ArrayList<>())
                                .add(entry)));
        rule.edited.forEach(rule::place);
        if (!rule.losers.isEmpty()) {
            List<Parking> parkings =
                    rule.losers.keySet().stream().map(Parking::of).toList();
            throw new Objection(
                    rule.losers.values().iterator().next(),
                    Messages.get("clash.parked", parkings.size()),
                    operations -> Parking.added(operations, parkings));
        }
        for (Element element : elements) {
            if (element instanceof Member member && member.isExclusive() && member.eContainer() instanceof Row room) {
                rule.place(
                        room,
                        Entry.allOf(room, index).stream()
                                .filter(Entry::takesTime)
                                .toList());
                rule.losers.keySet().stream().findFirst().ifPresent(twice -> {
                    throw new Refusal(Messages.get(
                            "clash.notExclusive", Names.of(room), Entry.when(twice.getTiming(), Clashes.dates())));
                });
            }
        }
    }

    /** What was there before keeps its place. */
    private void place(Row room, List<Entry> newcomers) {
        Set<Entry> fresh = new HashSet<>(newcomers);
        long from = newcomers.stream().mapToLong(Entry::from).min().orElse(0);
        long to = newcomers.stream().mapToLong(Entry::to).max().orElse(0);
        TreeMap<Long, Entry> held = new TreeMap<>();
        Entry.allOf(room, index).stream()
                .filter(entry -> entry.overlaps(from, to) && entry.takesTime() && !fresh.contains(entry))
                .forEach(entry -> held.put(entry.from(), entry));
        for (Entry entry : newcomers) {
            Map.Entry<Long, Entry> before = held.lowerEntry(entry.to());
            if (before != null && before.getValue().to() > entry.from()) {
                losers.putIfAbsent(entry.schedule(), Clashes.held(room, before.getValue()));
            } else if (!losers.containsKey(entry.schedule())) {
                held.put(entry.from(), entry);
            }
        }
    }
}
