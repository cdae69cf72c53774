package org.planwright.team.agenda;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Day;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Slot;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Extensions;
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
    private final PlanDocument document;
    private final Map<Row, Diary> diaries = new IdentityHashMap<>();
    private @Nullable List<Row> rows;

    public Agenda(PlanDocument document) {
        this.document = document;
    }

    /** Takes over a plan that nobody will change. */
    public static Agenda of(Plan plan) {
        return new Agenda(new PlanDocument(plan, "", ProductClock.INSTANCE));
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
        Diary known = diaries.get(member);
        if (known == null) {
            known = new Diary(Entry.allOf(member, document.index()));
            diaries.put(member, known);
        }
        return known;
    }

    /** Bookings, parked ones and absences, by their starts. */
    public List<Entry> all(Row member) {
        return diary(member).entries();
    }

    /** Those of {@link #all} that reach into a period, in a new list. */
    public List<Entry> between(Row member, long from, long to) {
        return diary(member).between(from, to);
    }

    /** Those of {@link #between} that are absences. */
    public List<Entry> absences(Row member, long from, long to) {
        return diary(member).absences().between(from, to);
    }

    public List<Entry> on(Row member, LocalDate day) {
        return between(member, Minutes.of(day), Minutes.of(day) + Hours.DAY);
    }

    /** The entry of attendance. One that was stretched over several days leaves out the days off. */
    public Optional<Entry> absence(Row member, LocalDate day) {
        long midnight = Minutes.of(day);
        for (Entry entry : absences(member, midnight, midnight + Hours.DAY)) {
            if (entry.to() - entry.from() <= Hours.DAY || day(member, day).isWorked()) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    public Day day(Row member, LocalDate day) {
        return document.calendars().at(member).on(day);
    }

    public List<Entry> parked() {
        return members().stream()
                .flatMap(member -> diary(member).parked().stream().filter(entry -> entry.host() == member))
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
                    ? Extensions.find(schedule, Booking.class)
                    : Optional.of(element).filter(Booking.class::isInstance).map(Booking.class::cast);
            booking.ifPresent(each -> each.getGuests().forEach(diaries::remove));
        }
    }
}
