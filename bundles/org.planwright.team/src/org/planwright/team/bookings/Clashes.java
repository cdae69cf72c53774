package org.planwright.team.bookings;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.planwright.core.calendar.Day;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Extensions;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Names;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.model.MemberGroup;
import org.planwright.team.text.Messages;

/** Finds what speaks against a wish. The ignored schedules are those that are about to move. */
public record Clashes(Agenda agenda, Set<Schedule> ignored) {
    private static final DateText DATES = new DateText(Locale.getDefault(Locale.Category.FORMAT));

    static DateText dates() {
        return DATES;
    }

    static String held(Row room, Entry holder) {
        Schedule schedule = holder.schedule();
        return Messages.get(
                "clash.taken",
                Names.of(room),
                schedule.getCreatedBy().isEmpty() ? Messages.get("clash.somebody") : schedule.getCreatedBy(),
                name(holder),
                Entry.when(schedule.getTiming(), DATES));
    }

    private static String name(Entry entry) {
        return entry.schedule().getText().isBlank() ? Messages.get("booking.nameless") : Names.of(entry.schedule());
    }

    /** Those that forbid it come first. */
    public List<Clash> of(BookingRequest wish) {
        return Stream.concat(
                        wish.members().stream()
                                .flatMap(member ->
                                        Stream.concat(ofEntries(member, wish), ofCalendar(member, wish).stream())),
                        wish.external() ? ofGroups(wish) : Stream.empty())
                .sorted(Comparator.comparing(Clash::kind))
                .toList();
    }

    private Stream<Entry> others(Row member, long from, long to) {
        return agenda.between(member, from, to).stream().filter(entry -> !ignored.contains(entry.schedule()));
    }

    private Stream<Clash> ofEntries(Row member, BookingRequest wish) {
        List<Entry> there = others(member, wish.from(), wish.to()).toList();
        return Stream.concat(
                there.stream()
                        .filter(Entry::takesTime)
                        .limit(1)
                        .map(entry -> Members.isExclusive(member)
                                ? new Clash(Clash.Kind.TAKEN, held(member, entry))
                                : new Clash(
                                        Clash.Kind.OVERLAP,
                                        Messages.get(
                                                "clash.overlap",
                                                Names.of(member),
                                                name(entry),
                                                Entry.when(entry.schedule().getTiming(), DATES)))),
                there.stream()
                        .filter(Entry::blocks)
                        .limit(1)
                        .map(entry -> new Clash(
                                Clash.Kind.ABSENCE,
                                Messages.get(
                                        "clash.absent",
                                        Names.of(member),
                                        entry.reason().orElseThrow().getName(),
                                        DATES.range(entry.schedule().getTiming())))));
    }

    /** A booking may run through the break. */
    private Optional<Clash> ofCalendar(Row member, BookingRequest wish) {
        Timing timing = wish.timing();
        for (LocalDate day :
                Stream.of(timing.firstDay(), timing.lastDay()).distinct().toList()) {
            Day own = agenda.day(member, day);
            if (!Members.isActive(member, day)) {
                return Optional.of(new Clash(
                        Clash.Kind.NOT_A_MEMBER, Messages.get("clash.inactive", Names.of(member), DATES.day(day))));
            } else if (!own.isWorked()) {
                return Optional.of(new Clash(
                        Clash.Kind.DAY_OFF,
                        Messages.get(
                                "clash.dayOff",
                                Names.of(member),
                                DATES.day(day),
                                Objects.requireNonNullElse(own.name(), Messages.get("clash.off")))));
            }
            int from = (int) Math.max(0, wish.from() - Minutes.of(day));
            int to = (int) Math.min(Hours.DAY, wish.to() - Minutes.of(day));
            List<Integer> bounds = own.hours().bounds();
            if (timing.timed()
                    && (from < bounds.get(0)
                            || to > bounds.get(bounds.size() - 1)
                            || own.hours().before(from) == own.hours().before(to))) {
                return Optional.of(new Clash(
                        Clash.Kind.OUTSIDE_HOURS, Messages.get("clash.hours", Names.of(member), own.hours())));
            }
        }
        return Optional.empty();
    }

    private Stream<Clash> ofGroups(BookingRequest wish) {
        return wish.members().stream()
                .filter(member -> !Members.isExclusive(member))
                .flatMap(member -> Trees.path(member).stream())
                .distinct()
                .flatMap(group -> {
                    int minimum = Extensions.find(group, MemberGroup.class)
                            .map(MemberGroup::getMinimum)
                            .orElse(0);
                    long left = minimum <= 0
                            ? minimum
                            : fewestLeft(
                                    Members.people(group).stream()
                                            .filter(row -> !wish.members().contains(row))
                                            .toList(),
                                    wish);
                    return left < minimum
                            ? Stream.of(new Clash(
                                    Clash.Kind.MINIMUM, Messages.get("clash.minimum", Names.of(group), left, minimum)))
                            : Stream.empty();
                });
    }

    /**
     * The count can only fall when somebody leaves or a day begins. Days on which nobody of the wish works do not
     * count.
     */
    private long fewestLeft(List<Row> colleagues, BookingRequest wish) {
        Stream<Long> leavings = colleagues.stream()
                .flatMap(row -> others(row, wish.from(), wish.to()))
                .map(entry -> Math.max(wish.from(), entry.from()));
        Stream<Long> mornings = wish.timing()
                .firstDay()
                .datesUntil(wish.timing().lastDay().plusDays(1))
                .map(day -> Math.max(wish.from(), Minutes.of(day)));
        return Stream.concat(leavings, mornings)
                .distinct()
                .filter(time -> wish.members().stream()
                        .anyMatch(row -> agenda.day(row, Minutes.date(time)).isWorked()))
                .mapToLong(time ->
                        colleagues.stream().filter(row -> isIn(row, time)).count())
                .min()
                .orElse(Long.MAX_VALUE);
    }

    private boolean isIn(Row person, long time) {
        return Members.isActive(person, Minutes.date(time))
                && agenda.day(person, Minutes.date(time)).isWorked()
                && others(person, time, time + 1)
                        .noneMatch(entry -> entry.blocks()
                                || entry.takesTime() && entry.booking().isExternal());
    }
}
