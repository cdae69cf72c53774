package org.planwright.team.bookings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.text.Messages;

/** Gives the bookings of an import to the members of the same names. What they have already is left out. */
final class Joining {
    private final PlanDocument document;
    private final Plan source;
    private final Map<Row, Row> partners = new HashMap<>();

    Joining(PlanDocument document, Plan source) {
        this.document = document;
        this.source = source;
    }

    void join() {
        List<Row> newcomers = Members.under(source);
        if (newcomers.isEmpty()) {
            return;
        }
        Teams.ensure(document.plan());
        Map<String, Row> known = Members.under(document.plan()).stream()
                .collect(Collectors.toMap(Row::getText, row -> row, (first, second) -> first));
        newcomers.stream()
                .filter(row -> known.containsKey(row.getText()))
                .forEach(row -> partners.put(row, known.get(row.getText())));
        Agenda before = new Agenda(document);
        partners.values().forEach(before::all);
        Map<Row, List<Entry>> arrived = new HashMap<>();
        int parked = 0;
        for (Entry entry : newcomers.stream()
                .flatMap(row -> row.getSchedules().stream())
                .flatMap(each -> Entry.of(each).stream())
                .toList()) {
            List<Row> members = entry.members().stream()
                    .map(row -> partners.getOrDefault(row, row))
                    .toList();
            if (partners.containsKey(entry.host())
                    && before.between(members.get(0), entry.from(), entry.to()).stream()
                            .anyMatch(old -> isSame(old, entry))) {
                Trees.detach(List.of(entry.schedule()));
            } else if (!members.equals(entry.members())) {
                BookingEdits.assign(entry.schedule(), members);
                parked += parkIfTaken(entry, before, arrived) ? 1 : 0;
            }
        }
        List<Row> emptied = partners.keySet().stream()
                .flatMap(row -> Trees.path(row).stream())
                .distinct()
                .filter(row -> Trees.allItems(row).isEmpty()
                        && Members.under(row).stream().allMatch(partners::containsKey))
                .toList();
        Trees.detach(emptied);
        if (parked > 0) {
            document.notice(Messages.get("import.parked", parked));
        }
    }

    private static boolean isSame(Entry old, Entry entry) {
        return old.isAbsence()
                ? entry.isAbsence()
                : old.from() == entry.from()
                        && old.to() == entry.to()
                        && old.schedule().getText().equals(entry.schedule().getText());
    }

    private boolean parkIfTaken(Entry entry, Agenda before, Map<Row, List<Entry>> arrived) {
        List<Row> rooms = entry.takesTime()
                ? entry.members().stream()
                        .filter(Members::isExclusive)
                        .filter(partners::containsValue)
                        .toList()
                : List.of();
        boolean taken = rooms.stream()
                .flatMap(room -> Stream.concat(
                        before.between(room, entry.from(), entry.to()).stream(),
                        arrived.getOrDefault(room, List.of()).stream()))
                .anyMatch(other -> other.overlaps(entry.from(), entry.to()) && other.takesTime());
        if (taken) {
            Teams.booking(entry.schedule()).setParked(true);
        } else {
            rooms.forEach(room ->
                    arrived.computeIfAbsent(room, key -> new ArrayList<>()).add(entry));
        }
        return taken;
    }
}
