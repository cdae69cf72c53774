package org.planwright.team.bookings;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.Extensions;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.edit.Transplant;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.WorkCalendar;
import org.planwright.model.values.WorkWeek;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.model.MemberGroup;
import org.planwright.team.model.TeamFactory;
import org.planwright.team.text.Messages;

/** Adds, groups and removes members, and gives them working hours. */
public final class MemberEdits {
    private MemberEdits() {}

    /** @param parent a group, or the plan */
    public static void add(PlanDocument document, Element parent, List<Row> rows) {
        document.editExactly(Messages.get("change.add", Names.of(rows)), () -> {
            Teams.ensure(document.plan());
            rows.forEach(row -> RowEdits.add(document, parent, null, row));
            markGroup(parent);
        });
    }

    /** In no plan yet. */
    public static Row group(String name) {
        Row row = NewElements.row(name);
        markGroup(row);
        return row;
    }

    private static void markGroup(Element parent) {
        if (parent instanceof Row row
                && row.getSchedules().isEmpty()
                && !Members.is(row)
                && Extensions.find(row, MemberGroup.class).isEmpty()) {
            Extensions.attach(row, TeamFactory.eINSTANCE.createMemberGroup());
            row.setSummary(false);
        }
    }

    public static void regroup(PlanDocument document, List<Row> rows, Element parent) {
        document.editExactly(Messages.get("change.move", Names.of(rows)), () -> {
            RowEdits.move(document, rows, parent, null);
            markGroup(parent);
        });
    }

    public static void delete(PlanDocument document, List<Row> rows) {
        document.editExactly(Messages.get("change.delete", Names.of(rows)), () -> ElementEdits.delete(document, rows));
    }

    /** Bookings that the members in these share with others go to one of those. */
    static void handOver(Collection<? extends Element> doomed) {
        Set<Row> leaving = doomed.stream()
                .filter(Row.class::isInstance)
                .flatMap(row -> Members.under(row).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Entry> entries = leaving.stream()
                .flatMap(row -> row.getSchedules().stream())
                .flatMap(each -> Entry.of(each).stream())
                .toList();
        for (Entry entry : entries) {
            List<Row> staying = entry.members().stream()
                    .filter(row -> !leaving.contains(row))
                    .toList();
            if (!staying.isEmpty()) {
                BookingEdits.assign(entry.schedule(), staying);
            }
        }
    }

    public static WorkWeek week(PlanDocument document, Row member) {
        return document.calendars().at(member).rules().week();
    }

    /** Within an edit: a calendar that nobody else uses, made like the present one if the member has none. */
    public static WorkCalendar ownCalendar(PlanDocument document, Row member) {
        WorkCalendar present = member.getCalendar();
        if (present != null && document.index().referrers(present).stream().allMatch(user -> user == member)) {
            return present;
        }
        WorkCalendar own = Trees.path(member).stream()
                .flatMap(row -> Stream.ofNullable(row.getCalendar()))
                .reduce((outer, inner) -> inner)
                .map(EcoreUtil::copy)
                .orElseGet(() -> NewElements.calendar(""));
        Transplant.renew(own);
        own.setName(member.getText());
        own.setWeek(week(document, member));
        document.plan().getCalendars().add(own);
        member.setCalendar(own);
        return own;
    }
}
