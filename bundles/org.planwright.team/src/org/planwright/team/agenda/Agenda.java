package org.planwright.team.agenda;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Day;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Slot;
import org.planwright.core.document.Trees;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Hours;
import org.planwright.team.model.Booking;
import org.planwright.team.model.TeamPackage;

/** Finds what the members of one document have in a period. As a listener of that document it stays true. */
public final class Agenda implements PlanListener {
    private static final Comparator<Entry> ORDER = (one, other) -> one.from() == other.from()
            ? one.schedule().getId().compareTo(other.schedule().getId())
            : Long.compare(one.from(), other.from());

    private final PlanDocument document;
    private final Map<Row, Diary> diaries = new IdentityHashMap<>();
    private @Nullable List<Row> rows;

    /** Each reach is the latest end of that entry and all before it, so the reaches are sorted too. */
    private record Diary(List<Entry> entries, long[] reaches, AtomicReference<@Nullable List<Entry>> parked) {
        /** Sought only when the tray asks. */
        List<Entry> parkedOnes() {
            List<Entry> known = Objects.requireNonNullElseGet(
                    parked.get(),
                    () -> entries.stream()
                            .filter(entry -> entry.booking().isParked())
                            .toList());
            parked.set(known);
            return known;
        }
    }

    public Agenda(PlanDocument document) {
        this.document = document;
    }

    /** Takes over a plan that nobody will change. */
    public static Agenda of(Plan plan) {
        return new Agenda(new PlanDocument(plan, "", Clock.systemUTC()));
    }

    public PlanDocument document() {
        return document;
    }

    /** The members and their groups, in chart order. */
    public List<Row> rows() {
        List<Row> known = Objects.requireNonNullElseGet(rows, () -> Members.withGroups(document.plan()));
        rows = known;
        return known;
    }

    public List<Row> members() {
        return rows().stream().filter(Members::is).toList();
    }

    private Diary diary(Row member) {
        return diaries.computeIfAbsent(member, key -> {
            List<Entry> entries =
                    Entry.allOf(member, document.index()).sorted(ORDER).toList();
            long[] reaches = entries.stream().mapToLong(Entry::to).toArray();
            for (int i = 1; i < reaches.length; i++) {
                reaches[i] = Math.max(reaches[i], reaches[i - 1]);
            }
            return new Diary(entries, reaches, new AtomicReference<>());
        });
    }

    /** Bookings, parked ones and absences, by their starts. */
    public List<Entry> all(Row member) {
        return diary(member).entries();
    }

    /** Those of {@link #all} that reach into a period. */
    public List<Entry> between(Row member, long from, long to) {
        Diary diary = diary(member);
        int low = 0;
        for (int high = diary.reaches().length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (diary.reaches()[middle] <= from) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        List<Entry> found = new ArrayList<>();
        for (int i = low; i < diary.entries().size() && diary.entries().get(i).from() < to; i++) {
            if (diary.entries().get(i).to() > from) {
                found.add(diary.entries().get(i));
            }
        }
        return found;
    }

    public List<Entry> on(Row member, LocalDate day) {
        return between(member, Minutes.of(day), Minutes.of(day) + Hours.DAY);
    }

    /** The entry of attendance. One that was stretched over several days leaves out the days off. */
    public Optional<Entry> absence(Row member, LocalDate day) {
        return on(member, day).stream()
                .filter(entry -> entry.isAbsence()
                        && (entry.to() - entry.from() <= Hours.DAY
                                || day(member, day).isWorked()))
                .findFirst();
    }

    public Day day(Row member, LocalDate day) {
        return document.calendars().at(member).on(day);
    }

    public List<Entry> parked() {
        return members().stream()
                .flatMap(member -> diary(member).parkedOnes().stream().filter(entry -> entry.host() == member))
                .sorted(Comparator.comparingLong(Entry::from))
                .toList();
    }

    @Override
    public void changed(Delta delta) {
        for (Slot slot : delta.touched()) {
            if (slot.feature() == TeamPackage.Literals.BOOKING__GUESTS
                    || slot.owner() instanceof Row && slot.feature() == PlanPackage.Literals.EXTENSIBLE__EXTENSIONS
                    || slot.feature() == PlanPackage.Literals.PLAN__ROWS
                    || slot.feature() == PlanPackage.Literals.ROW__ROWS) {
                diaries.clear();
                rows = null;
            }
            forget(slot.owner());
        }
        Stream.of(delta.created(), delta.deleted(), delta.moved())
                .flatMap(Set::stream)
                .forEach(this::forget);
    }

    private void forget(Element element) {
        if (!diaries.isEmpty()) {
            Trees.rowOf(element).ifPresent(diaries::remove);
            Optional<Booking> booking = element instanceof Schedule schedule
                    ? Teams.find(schedule, Booking.class)
                    : Optional.of(element).filter(Booking.class::isInstance).map(Booking.class::cast);
            booking.ifPresent(each -> each.getGuests().forEach(diaries::remove));
        }
    }
}
