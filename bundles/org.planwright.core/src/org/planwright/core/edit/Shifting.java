package org.planwright.core.edit;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Moves schedules and memos in time by whole days. The constant says what becomes of actual dates. */
public enum Shifting {
    ACTUALS_MOVE,
    ACTUALS_STAY,
    ACTUALS_CLEARED;

    /** From the first day that a plan can hold to the last. */
    public static final int MOST_DAYS = (int) ChronoUnit.DAYS.between(Limits.EARLIEST, Limits.LATEST);

    private static final long DAY = 1440;

    /** The items among the elements, and all in and under the rows among them, each once. */
    public static List<Item> itemsOf(Collection<? extends Element> elements) {
        Set<Item> items = new LinkedHashSet<>(2 * elements.size());
        List<Row> rows = new ArrayList<>();
        for (Element element : elements) {
            if (element instanceof Item item) {
                items.add(item);
            } else if (element instanceof Row row) {
                rows.add(row);
            }
        }
        RowEdits.withoutDescendants(rows).forEach(row -> items.addAll(Trees.allItems(row)));
        return new ArrayList<>(items);
    }

    public static Optional<LocalDateTime> earliestStart(Collection<? extends Item> items) {
        return items.stream().map(item -> item.getTiming().start()).min(Comparator.naturalOrder());
    }

    /** The shift with which the earliest start lands on the day. */
    public static long daysTo(Collection<? extends Item> items, LocalDate day) {
        return earliestStart(items)
                .map(start -> ChronoUnit.DAYS.between(start.toLocalDate(), day))
                .orElse(0L);
    }

    /** Deadlines stay, as they do in a drag. */
    public void shift(PlanDocument document, Collection<? extends Item> items, long days) {
        document.edit(Messages.get("change.shift", Names.of(items), days, Math.abs(days)), () -> {
            for (Item item : items) {
                shift(item, days * DAY);
            }
        });
    }

    /** Moves a copy with all its dates, the deadline too. */
    public void carry(Item item, long minutes) {
        shift(item, minutes);
        if (item instanceof Schedule schedule) {
            schedule.setDeadline(later(schedule.getDeadline(), minutes));
            schedule.setReminder(laterDay(schedule.getReminder(), minutes));
            schedule.setCompleted(this == ACTUALS_CLEARED ? null : laterDay(schedule.getCompleted(), minutes));
        }
        carryStartLimit(item, minutes);
    }

    /** The earliest start of a copy would otherwise put it back with its original. */
    static void carryStartLimit(Item copy, long minutes) {
        if (copy instanceof Schedule schedule) {
            schedule.setNotBefore(later(schedule.getNotBefore(), minutes));
        }
    }

    private static @Nullable LocalDate laterDay(@Nullable LocalDate day, long minutes) {
        return day == null ? null : day.plusDays(minutes / DAY);
    }

    private void shift(Item item, long minutes) {
        item.setTiming(item.getTiming().plusMinutes(minutes));
        if (this != ACTUALS_STAY
                && item instanceof Schedule schedule
                && (schedule.getActualStart() != null || schedule.getActualEnd() != null)) {
            schedule.setActualStart(this == ACTUALS_MOVE ? later(schedule.getActualStart(), minutes) : null);
            schedule.setActualEnd(this == ACTUALS_MOVE ? later(schedule.getActualEnd(), minutes) : null);
        }
    }

    private static @Nullable LocalDateTime later(@Nullable LocalDateTime time, long minutes) {
        return time == null ? null : time.plusMinutes(minutes);
    }
}
