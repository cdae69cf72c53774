package org.planwright.core.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.planwright.model.values.Hours;

/**
 * The days of a calendar with running totals, counted from a fixed day of our time. It is filled as far as it is asked,
 * block by block, and any thread may ask. Days go by their number in the epoch, and are held to its two ends.
 */
final class DayTable {
    /** A power of two, for the search. */
    private static final int BLOCK = 512;

    private static final int BLOCKS = 1600;
    static final long FIRST = LocalDate.of(1800, 1, 1).toEpochDay();
    static final long LAST = FIRST + BLOCK * BLOCKS - 1;
    private static final int HOME = (int) (LocalDate.of(2026, 1, 1).toEpochDay() - FIRST) / BLOCK;

    private final CalendarRules rules;
    /** Read without a lock. A block is complete before it is made, so its final fields publish it safely. */
    private final Block[] blocks = new Block[BLOCKS];

    private volatile int lowest = HOME;
    private volatile int highest = HOME - 1;

    /** Where the last search ended. It is only a hint, so threads may overwrite it. */
    private int recent = HOME;

    /** What is added up. */
    enum Total {
        DAYS,
        MINUTES
    }

    /** Each array of totals has what lies before each day, and then what lies before the next block. */
    private record Block(Day[] days, int[] workingDays, int[] minutes, int[] openings, int[] closings) {
        int[] of(Total total) {
            return total == Total.DAYS ? workingDays : minutes;
        }
    }

    DayTable(CalendarRules rules) {
        this.rules = rules;
    }

    Day on(long day) {
        int place = place(day);
        return block(place / BLOCK).days()[place % BLOCK];
    }

    long before(long day, Total total) {
        int place = place(day);
        return block(place / BLOCK).of(total)[place % BLOCK];
    }

    /** When work starts on the day; midnight on a day off. */
    long opening(long day) {
        int place = place(day);
        return day * Hours.DAY + block(place / BLOCK).openings()[place % BLOCK];
    }

    /** When work ends on the day; the midnight after a day off. */
    long closing(long day) {
        int place = place(day);
        return day * Hours.DAY + block(place / BLOCK).closings()[place % BLOCK];
    }

    /**
     * What lies before a time at which no work goes on, or {@link Long#MIN_VALUE} for one between a day's start and
     * end.
     */
    long atEdge(long time, Total total) {
        long day = Minutes.day(time);
        int place = place(day);
        Block block = block(place / BLOCK);
        int at = place % BLOCK;
        long minute = time - day * Hours.DAY;
        if (minute <= block.openings()[at]) {
            return block.of(total)[at];
        }
        return minute >= block.closings()[at] && day < LAST
                ? block.of(total)[day < FIRST ? at : at + 1]
                : Long.MIN_VALUE;
    }

    private static int place(long day) {
        return (int) (Math.max(FIRST, Math.min(LAST, day)) - FIRST);
    }

    /** The last day before which the total is at most the amount. Short of the table's ends, that is a working day. */
    long reaching(long amount, Total total) {
        int number = recent;
        Block block = blocks[number];
        if (block == null || block.of(total)[0] > amount || block.of(total)[BLOCK] <= amount) {
            number = blockReaching(amount, total);
            block = block(number);
            recent = number;
        }
        int[] sums = block.of(total);
        int place = 0;
        for (int step = BLOCK / 2; step > 0; step >>= 1) {
            // Without a branch, which the processor could not foresee.
            place += step & (int) (sums[place + step] - amount - 1 >> 63);
        }
        return FIRST + (long) number * BLOCK + place;
    }

    private int blockReaching(long amount, Total total) {
        int high = Math.max(highest, HOME);
        while (high < BLOCKS - 1 && block(high).of(total)[BLOCK] <= amount) {
            high++;
        }
        int low = lowest;
        while (low > 0 && block(low).of(total)[0] > amount) {
            low--;
        }
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (block(middle).of(total)[0] <= amount) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private Block block(int number) {
        Block known = blocks[number];
        return known == null ? fillTo(number) : known;
    }

    private synchronized Block fillTo(int number) {
        while (highest < Math.max(number, HOME)) {
            blocks[highest + 1] = build(highest + 1);
            highest++;
        }
        while (lowest > number) {
            blocks[lowest - 1] = build(lowest - 1);
            lowest--;
        }
        return blocks[number];
    }

    /** Its neighbour on the side of the fixed day must be there. */
    private Block build(int number) {
        Day[] days = rules.days(LocalDate.ofEpochDay(FIRST + (long) number * BLOCK), BLOCK);
        List<List<Integer>> bounds =
                Stream.of(days).map(day -> day.hours().bounds()).toList();
        return new Block(
                days,
                sums(number, days, Total.DAYS),
                sums(number, days, Total.MINUTES),
                bounds.stream()
                        .mapToInt(each -> each.isEmpty() ? 0 : each.get(0))
                        .toArray(),
                bounds.stream()
                        .mapToInt(each -> each.isEmpty() ? Hours.DAY : each.get(each.size() - 1))
                        .toArray());
    }

    private int[] sums(int number, Day[] days, Total total) {
        int[] sums = new int[BLOCK + 1];
        for (int i = 0; i < BLOCK; i++) {
            sums[i + 1] = sums[i] + (total == Total.MINUTES ? days[i].hours().minutes() : days[i].isWorked() ? 1 : 0);
        }
        int offset = number == HOME
                ? 0
                : number > HOME
                        ? blocks[number - 1].of(total)[BLOCK]
                        : blocks[number + 1].of(total)[0] - sums[BLOCK];
        Arrays.setAll(sums, i -> sums[i] + offset);
        return sums;
    }
}
