package org.planwright.team.bookings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.Extensions;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Transplant;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.model.Booking;
import org.planwright.team.model.Category;
import org.planwright.team.text.Messages;

/** Makes, moves and removes bookings. The only clash that stops these is that of an exclusive member. */
public final class BookingEdits {
    private BookingEdits() {}

    /** In no plan yet. It is the model from which {@link #book} makes bookings. */
    public static Schedule draft(String text, Timing timing) {
        Schedule schedule = NewElements.schedule(text, timing);
        Teams.booking(schedule);
        return schedule;
    }

    /** Puts a schedule that is in no plan into this one. */
    public static Schedule book(PlanDocument document, Schedule schedule, BookingRequest wish) {
        wish.members().forEach(member -> ElementEdits.requirePresent(document, member));
        document.editExactly(
                Messages.get(
                        "change.book",
                        name(List.of(schedule)),
                        Members.names(wish.members()
                                .subList(0, Math.min(3, wish.members().size())))),
                () -> {
                    ItemEdits.signed(document, schedule);
                    place(schedule, wish);
                });
        return schedule;
    }

    /** One booking like the model for each wish, in one step. */
    public static List<Schedule> bookAll(PlanDocument document, Schedule model, List<BookingRequest> wishes) {
        List<Schedule> made = new ArrayList<>();
        document.editExactly(
                Messages.get("change.bookAll", name(List.of(model)), wishes.size()),
                () -> wishes.forEach(wish -> made.add(book(document, copy(model), wish))));
        return made;
    }

    /** In no plan, in no series, and not parked. */
    public static Schedule copy(Schedule original) {
        Schedule copy = EcoreUtil.copy(original);
        copy.getBaselineDates().clear();
        Transplant.renew(copy);
        Booking booking = Teams.booking(copy);
        booking.setSeries(null);
        booking.setOccurrence(null);
        booking.setParked(false);
        return copy;
    }

    /** A parked booking comes back. */
    public static void move(PlanDocument document, Map<Schedule, BookingRequest> moves) {
        document.editExactly(
                Messages.get("change.move", name(moves.keySet())),
                () -> moves.forEach((schedule, wish) -> {
                    ElementEdits.requirePresent(document, schedule);
                    place(schedule, wish);
                    Teams.booking(schedule).setParked(false);
                }));
    }

    private static void place(Schedule schedule, BookingRequest wish) {
        if (wish.timing().isPoint()) {
            throw new Refusal(Messages.get("booking.noEnd"));
        }
        schedule.setTiming(wish.timing());
        assign(schedule, wish.members());
        Teams.booking(schedule).setExternal(wish.external());
    }

    /** Within an edit. It stays in its row while that member is among them. */
    public static void assign(Schedule schedule, List<Row> members) {
        if (members.isEmpty()) {
            throw new Refusal(Messages.get("booking.nobody"));
        }
        if (members.stream().noneMatch(row -> row == schedule.eContainer())) {
            ItemEdits.putInto(members.get(0), schedule);
        }
        List<Row> guests = members.stream()
                .distinct()
                .filter(row -> row != schedule.eContainer())
                .toList();
        if (!guests.isEmpty() || Extensions.find(schedule, Booking.class).isPresent()) {
            ECollections.setEList(Teams.booking(schedule).getGuests(), guests);
        }
    }

    /** Within an edit. The chart shows the fill, so that follows. */
    public static void categorise(Schedule schedule, @Nullable Category category) {
        Teams.booking(schedule).setCategory(category);
        schedule.setFill(category == null ? null : category.getColour());
        if (category != null && schedule.getText().isEmpty()) {
            schedule.setText(category.getText());
        }
    }

    /** Within an edit. Leaves nothing in the plan but the time, and a key to the text that is kept elsewhere. */
    public static void conceal(Schedule schedule, String key) {
        categorise(schedule, null);
        schedule.setText(Messages.get("booking.busy"));
        schedule.setNotes("");
        Teams.booking(schedule).setPrivateKey(key);
    }

    public static void park(PlanDocument document, Collection<Schedule> schedules) {
        document.editExactly(
                Messages.get("change.park", name(schedules)),
                () -> schedules.forEach(each -> Teams.booking(each).setParked(true)));
    }

    /** A series goes with its last booking. */
    public static void delete(PlanDocument document, Collection<Schedule> schedules) {
        Set<Element> going = new LinkedHashSet<>(schedules);
        schedules.stream()
                .flatMap(each -> Extensions.find(each, Booking.class).map(Booking::getSeries).stream())
                .distinct()
                .filter(series -> document.index().referrers(series).stream()
                        .allMatch(booking -> going.contains(booking.eContainer())))
                .toList()
                .forEach(going::add);
        document.editExactly(Messages.get("change.delete", name(schedules)), () -> Trees.detach(going));
    }

    static String name(Collection<Schedule> schedules) {
        Set<String> texts = schedules.stream().map(Schedule::getText).collect(Collectors.toSet());
        return texts.size() > 1
                ? Messages.get("booking.several", schedules.size())
                : String.join("", texts).isBlank()
                        ? Messages.get("booking.nameless")
                        : Names.quoted(String.join("", texts));
    }
}
