package org.planwright.team.agenda;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Extensions;
import org.planwright.core.edit.NewElements;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.team.model.Member;
import org.planwright.team.model.MemberGroup;
import org.planwright.team.model.TeamFactory;
import org.planwright.team.text.Messages;

/** The rows that are people, rooms and things. */
public final class Members {
    private Members() {}

    public static Optional<Member> of(Row row) {
        return Extensions.find(row, Member.class);
    }

    public static boolean is(Row row) {
        return of(row).isPresent();
    }

    public static boolean isExclusive(Row row) {
        return of(row).filter(Member::isExclusive).isPresent();
    }

    /** In no plan yet. */
    public static Row create(String name, boolean exclusive) {
        return enrol(NewElements.row(name), exclusive);
    }

    /** Makes the row a member, if it is none. */
    public static Row enrol(Row row, boolean exclusive) {
        if (!is(row)) {
            Extensions.attach(row, TeamFactory.eINSTANCE.createMember()).setExclusive(exclusive);
        }
        return row;
    }

    /** Those of a plan, or a row itself and those under it, in chart order. */
    public static List<Row> under(Element parent) {
        return Stream.concat(
                        parent instanceof Row row ? Stream.of(row) : Stream.empty(), Trees.allRows(parent).stream())
                .filter(Members::is)
                .toList();
    }

    /** Those who can be absent. */
    public static List<Row> people(Element parent) {
        return under(parent).stream().filter(row -> !isExclusive(row)).toList();
    }

    /** The members and the groups, in chart order. */
    public static List<Row> withGroups(Element parent) {
        Set<Row> shown = new HashSet<>();
        List<Row> all = Stream.concat(
                        parent instanceof Row row ? Stream.of(row) : Stream.empty(), Trees.allRows(parent).stream())
                .toList();
        all.stream()
                .filter(row ->
                        is(row) || Extensions.find(row, MemberGroup.class).isPresent())
                .forEach(row -> shown.addAll(Trees.path(row)));
        return all.stream().filter(shown::contains).toList();
    }

    public static boolean isActive(Row row, LocalDate day) {
        return of(row).filter(member -> (member.getFirstDay() == null || !day.isBefore(member.getFirstDay()))
                        && (member.getLastDay() == null || !day.isAfter(member.getLastDay())))
                .isPresent();
    }

    /** @throws Refusal unless the text is the id, or else the name or the code, of exactly one */
    public static Row named(Plan plan, String text) {
        List<Row> all = under(plan);
        List<Row> found = all.stream()
                .filter(row -> row.getId().equals(text))
                .findFirst()
                .map(List::of)
                .orElseGet(() -> all.stream()
                        .filter(row -> row.getText().equalsIgnoreCase(text)
                                || of(row).orElseThrow().getCode().equalsIgnoreCase(text))
                        .toList());
        if (found.size() != 1) {
            throw new Refusal(Messages.get("member.unknown", Names.quoted(text), found.size()));
        }
        return found.get(0);
    }

    public static String names(Collection<Row> members) {
        return members.stream().map(Row::getText).collect(Collectors.joining(", "));
    }
}
