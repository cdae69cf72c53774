package org.planwright.core.change;

import java.security.SecureRandom;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.planwright.model.Baseline;
import org.planwright.model.Column;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Makes and checks the ids of elements. */
public final class Ids {
    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz234567";
    /** 70 bits: a million elements collide less than once in a billion plans. */
    private static final int LENGTH = 14;

    private static final char CELL_SEPARATOR = '~';
    private static final Pattern CHOSEN = Pattern.compile("[\\p{L}\\p{N}_.-]{1,64}");
    /** Each fills half of an id. One alone has too little state, and a secure one is slow for a large import. */
    private static final List<SplittableRandom> HALVES =
            new SecureRandom().longs(2).mapToObj(SplittableRandom::new).toList();

    private Ids() {}

    public static String random() {
        char[] id = new char[LENGTH];
        int place = 0;
        synchronized (HALVES) {
            for (SplittableRandom half : HALVES) {
                long bits = half.nextLong();
                for (int i = 0; i < LENGTH / 2; i++) {
                    id[place++] = ALPHABET.charAt((int) (bits >>> 5 * i) & 31);
                }
            }
        }
        return new String(id);
    }

    /** The same for everyone, so that two people who fill one empty cell edit one element. */
    public static String ofCell(Row row, Column column) {
        return row.getId() + CELL_SEPARATOR + column.getId();
    }

    /** Likewise. */
    public static String ofBaselineDates(Schedule schedule, Baseline baseline) {
        return schedule.getId() + CELL_SEPARATOR + baseline.getId();
    }

    /** Whether the id follows from other ids, so that two people can both create the element in good faith. */
    public static boolean isDerived(String id) {
        return id.indexOf(CELL_SEPARATOR) >= 0;
    }

    /** Whether a script may give this id to an element that it adds. */
    public static boolean isChoosable(String id) {
        return CHOSEN.matcher(id).matches();
    }
}
