package org.planwright.core.change;

import java.security.SecureRandom;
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
    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    public static String random() {
        byte[] bytes = new byte[LENGTH];
        RANDOM.nextBytes(bytes);
        char[] id = new char[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            id[i] = ALPHABET.charAt(bytes[i] & 31);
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
