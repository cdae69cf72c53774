package org.planwright.core.edit;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.query.Rows;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;

/** What moves along when the end of a linked schedule goes to another day. */
public enum Following {
    /** By working days, each with its working duration. */
    SUCCESSORS,
    CONNECTED,
    /** Each keeps its length on the calendar, whatever days it comes to cover. */
    SUCCESSORS_BY_CALENDAR_DAYS,
    NOTHING;

    /** Asks the user, or knows their answer. */
    @FunctionalInterface
    public interface Question {
        /** Empty if they cancel the whole edit. */
        Optional<Following> ask(Schedule schedule, long days);
    }

    /**
     * Runs an edit that gives one schedule the timing, and in the same step moves what the answer says by as many days
     * as its end moves. An automatic plan needs no question.
     */
    public static void offer(
            PlanDocument document, Schedule schedule, Timing timing, Question question, Runnable edit) {
        long days = ChronoUnit.DAYS.between(schedule.getTiming().lastDay(), timing.lastDay());
        boolean refused = !timing.isPoint() && !timing.finish().isAfter(timing.start());
        if (days == 0
                || refused
                || document.plan().isAutomatic()
                || document.index().links(schedule).isEmpty()) {
            edit.run();
            return;
        }
        document.requireEditable();
        question.ask(schedule, days).ifPresent(answer -> {
            // A colleague's edits go on arriving while the question is open.
            ElementEdits.requirePresent(document, schedule);
            List<Item> followers = answer.of(document.index(), List.of(schedule));
            if (followers.isEmpty()) {
                edit.run();
            } else {
                document.edit(Messages.get("change.moveWithLinked", Names.of(schedule), followers.size()), () -> {
                    Timing before = schedule.getTiming();
                    edit.run();
                    followers.forEach(
                            item -> item.setTiming(answer.landing(item, before, timing, document.calendars())));
                });
            }
        });
    }

    /** Where a follower goes when the end of what it follows moves. */
    public Timing landing(Item follower, Timing before, Timing after, Calendars calendars) {
        long days = ChronoUnit.DAYS.between(before.lastDay(), after.lastDay());
        if (this == SUCCESSORS_BY_CALENDAR_DAYS
                || follower instanceof Memo
                || follower.eContainer() instanceof Row row && !Rows.holdsWork(row)) {
            return follower.getTiming().plusMinutes(days * Hours.DAY);
        }
        WorkingTime calendar = calendars.at(follower);
        long workingDays = calendar.daysBetween(calendar.closing(before.lastDay()), calendar.closing(after.lastDay()))
                .longValue();
        return workingDays == 0 ? follower.getTiming() : calendar.shifted(follower.getTiming(), workingDays, days);
    }

    /**
     * The schedules and memos that links lead to from the given ones, without those. A parent row stands for all in it.
     */
    public List<Item> of(ElementIndex index, Collection<? extends Linkable> origins) {
        return of(index, origins, Integer.MAX_VALUE);
    }

    /** Only about so many, the nearest first. */
    public List<Item> of(ElementIndex index, Collection<? extends Linkable> origins, int most) {
        Set<Linkable> seen = new HashSet<>(origins);
        List<Linkable> reached = new ArrayList<>(this == NOTHING ? List.of() : seen);
        int known = reached.size();
        for (int i = 0; i < reached.size() && reached.size() < most; i++) {
            Linkable end = reached.get(i);
            index.links(end).stream()
                    .filter(link -> this == CONNECTED || link.getSource() == end)
                    .map(link -> link.getSource() == end ? link.getTarget() : link.getSource())
                    .filter(seen::add)
                    .forEach(reached::add);
            if (end instanceof Row row) {
                Stream.<Linkable>concat(row.getRows().stream(), row.getSchedules().stream())
                        .filter(seen::add)
                        .forEach(reached::add);
            }
        }
        return reached.stream()
                .skip(known)
                .filter(Item.class::isInstance)
                .map(Item.class::cast)
                .toList();
    }
}
