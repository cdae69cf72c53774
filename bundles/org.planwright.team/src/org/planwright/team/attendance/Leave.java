package org.planwright.team.attendance;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.change.Ids;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.model.Allowance;
import org.planwright.team.model.Member;
import org.planwright.team.model.Reason;
import org.planwright.team.model.TeamFactory;

/** Counts a person's leave. A leave year is named by the year in which it starts. Days carried over are spent first. */
public record Leave(Agenda agenda, Row person) {

    /**
     * One year, as it stands on some day.
     *
     * @param expired carried days that were not taken in time, once that time has passed
     */
    public record Balance(double carried, double entitlement, double taken, double booked, double expired) {
        public double left() {
            return carried + entitlement - taken - expired;
        }

        public double unplanned() {
            return left() - booked;
        }
    }

    public static LocalDate start(Plan plan, int year) {
        return Objects.requireNonNullElse(Teams.read(plan).getLeaveYearStart(), MonthDay.of(1, 1))
                .atYear(year);
    }

    public static int yearOf(Plan plan, LocalDate day) {
        return day.isBefore(start(plan, day.getYear())) ? day.getYear() - 1 : day.getYear();
    }

    /** Within an edit. Null takes the usual entitlement again. */
    public static void setAllowance(Member member, int year, @Nullable Double days) {
        Optional<Allowance> known = member.getAllowances().stream()
                .filter(each -> each.getYear() == year)
                .findFirst();
        if (days == null) {
            known.ifPresent(member.getAllowances()::remove);
            return;
        }
        Allowance allowance = known.orElseGet(TeamFactory.eINSTANCE::createAllowance);
        if (known.isEmpty()) {
            allowance.setId(Ids.derived(member.getId(), Integer.toString(year)));
            allowance.setYear(year);
            member.getAllowances().add(allowance);
        }
        allowance.setDays(days);
    }

    public static double weight(Reason reason) {
        return reason.getWeight().getValue() / 2.0;
    }

    /** The entries of a period, by day. */
    public SortedMap<LocalDate, Entry> entries(LocalDate first, LocalDate last) {
        SortedMap<LocalDate, Entry> days = new TreeMap<>();
        for (Entry entry : agenda.absences(person, Minutes.of(first), Minutes.of(last.plusDays(1)))) {
            Minutes.date(Math.max(entry.from(), Minutes.of(first)))
                    .datesUntil(Minutes.date(Math.min(entry.to() - 1, Minutes.of(last)))
                            .plusDays(1))
                    .forEach(day -> agenda.absence(person, day).ifPresent(shown -> days.put(day, shown)));
        }
        return days;
    }

    /** An entry on what has since become a day off costs nothing. */
    private double spent(LocalDate first, LocalDate last) {
        return last.isBefore(first)
                ? 0
                : entries(first, last).entrySet().stream()
                        .filter(each -> agenda.day(person, each.getKey()).isWorked())
                        .mapToDouble(each ->
                                each.getValue().reason().map(Leave::weight).orElse(0.0))
                        .sum();
    }

    public Balance of(int year, LocalDate today) {
        Member member = Members.of(person).orElseThrow();
        int opening = member.getOpeningYear();
        double carried = opening == 0 || year >= opening ? member.getOpeningBalance() : 0;
        for (int earlier = opening; opening != 0 && earlier < year; earlier++) {
            carried = balance(earlier, carried, LocalDate.MAX.minusDays(1)).left();
        }
        return balance(year, carried, today);
    }

    private Balance balance(int year, double carried, LocalDate today) {
        Plan plan = agenda.document().plan();
        Member member = Members.of(person).orElseThrow();
        LocalDate first = start(plan, year);
        LocalDate last = start(plan, year + 1).minusDays(1);
        double expired = Optional.ofNullable(Teams.read(plan).getCarryExpiry())
                .map(day -> day.atYear(day.atYear(year).isBefore(first) ? year + 1 : year))
                .filter(today::isAfter)
                .map(expiry -> Math.max(0, carried - spent(first, expiry)))
                .orElse(0.0);
        boolean employed =
                (member.getFirstDay() == null || !member.getFirstDay().isAfter(last))
                        && (member.getLastDay() == null || !member.getLastDay().isBefore(first));
        double entitlement = member.getAllowances().stream()
                .filter(each -> each.getYear() == year)
                .findFirst()
                .map(Allowance::getDays)
                .orElse(employed ? member.getEntitlement() : 0);
        double taken = spent(first, today.isBefore(last) ? today : last);
        return new Balance(carried, entitlement, taken, spent(first, last) - taken, expired);
    }
}
