package org.planwright.team.bookings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.change.Ids;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.Extensions;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Teams;
import org.planwright.team.model.Booking;
import org.planwright.team.model.BookingSeries;
import org.planwright.team.model.TeamFactory;
import org.planwright.team.text.Messages;

/** Makes series, and finds the bookings that a change to one of them is to reach. */
public final class SeriesEdits {
    private SeriesEdits() {}

    /** How far into its series a change goes. */
    public enum Reach {
        ONE,
        FOLLOWING,
        ALL
    }

    /** @param model a draft, or a booking of the plan, which then becomes the first of them */
    public static List<Schedule> book(
            PlanDocument document, Schedule model, String pattern, List<BookingRequest> wishes) {
        if (wishes.isEmpty()) {
            throw new Refusal(Messages.get("series.empty"));
        }
        List<Schedule> made = new ArrayList<>();
        document.editExactly(Messages.get("change.bookAll", BookingEdits.name(List.of(model)), wishes.size()), () -> {
            if (model.eContainer() != null) {
                BookingEdits.move(document, Map.of(model, wishes.get(0)));
                made.add(model);
            }
            made.addAll(BookingEdits.bookAll(document, model, wishes.subList(made.size(), wishes.size())));
            BookingSeries series = create(document.plan(), pattern);
            made.forEach(each -> join(each, series, each.getTiming().firstDay()));
        });
        return made;
    }

    /** Within an edit. */
    public static BookingSeries create(Plan plan, String pattern) {
        BookingSeries series = TeamFactory.eINSTANCE.createBookingSeries();
        series.setId(Ids.random());
        series.setPattern(pattern);
        Teams.ensure(plan).getSeries().add(series);
        return series;
    }

    public static void join(Schedule schedule, BookingSeries series, LocalDate day) {
        Teams.booking(schedule).setSeries(series);
        Teams.booking(schedule).setOccurrence(day);
    }

    public static Optional<BookingSeries> of(Schedule schedule) {
        return Extensions.find(schedule, Booking.class).map(Booking::getSeries);
    }

    /** In the order of their starts. */
    public static List<Schedule> reached(ElementIndex index, Schedule schedule, Reach reach) {
        return of(schedule)
                .filter(series -> reach != Reach.ONE)
                .map(series -> index.referrers(series).stream()
                        .map(EObject::eContainer)
                        .filter(Schedule.class::isInstance)
                        .map(Schedule.class::cast)
                        .filter(each -> reach == Reach.ALL
                                || !each.getTiming()
                                        .start()
                                        .isBefore(schedule.getTiming().start()))
                        .sorted(Comparator.comparing(each -> each.getTiming().start()))
                        .toList())
                .orElse(List.of(schedule));
    }

    /**
     * Where each goes when one goes to the wish: its ends move as far, and the same members come and go. Parked ones
     * stay.
     */
    public static Map<Schedule, BookingRequest> moves(
            ElementIndex index, Entry moved, BookingRequest wish, Reach reach) {
        Map<Schedule, BookingRequest> moves = new LinkedHashMap<>();
        List<Row> before = moved.members();
        reached(index, moved.schedule(), reach).stream()
                .flatMap(each -> Entry.of(each).stream())
                .filter(each -> each.takesTime() || each.schedule() == moved.schedule())
                .forEach(each -> {
                    long from = each.from() + wish.from() - moved.from();
                    long to = each.to() + wish.to() - moved.to();
                    List<Row> members = Stream.concat(
                                    each.members().stream()
                                            .filter(row -> wish.members().contains(row) || !before.contains(row)),
                                    wish.members().stream().filter(row -> !before.contains(row)))
                            .distinct()
                            .toList();
                    moves.put(
                            each.schedule(),
                            new BookingRequest(
                                    members.isEmpty() ? wish.members() : members,
                                    new Timing(
                                            Minutes.time(from),
                                            Minutes.time(to > from ? to : from + wish.to() - wish.from()),
                                            wish.timing().timed()),
                                    wish.external() == moved.booking().isExternal()
                                            ? each.booking().isExternal()
                                            : wish.external()));
                });
        return moves;
    }
}
