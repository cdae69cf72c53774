package org.planwright.core.change;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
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

    private static final char SEPARATOR = '~';
    private static final Pattern CHOSEN = Pattern.compile("[\\p{L}\\p{N}_.-]{1,64}");
    private static final Pattern GUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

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

    /** The id of what an owner has one of for each key. It is the same for everyone who makes that element. */
    public static String derived(String ownerId, String key) {
        return ownerId + SEPARATOR + key;
    }

    /** The key of an id that was {@linkplain #derived derived} from this owner's. */
    public static Optional<String> keyOf(String id, String ownerId) {
        String start = derived(ownerId, "");
        return id.startsWith(start) ? Optional.of(id.substring(start.length())) : Optional.empty();
    }

    /** The same for everyone, so that two people who fill one empty cell edit one element. */
    public static String ofCell(Row row, Column column) {
        return derived(row.getId(), column.getId());
    }

    /** Likewise. */
    public static String ofBaselineDates(Schedule schedule, Baseline baseline) {
        return derived(schedule.getId(), baseline.getId());
    }

    /** That of the note which a baseline keeps of a deleted task, from the id of the task's dates in it. */
    public static String ofDropped(String baselineDatesId) {
        return derived(baselineDatesId, "dropped");
    }

    /** What other programs know an element by. An id that came from such a file is its own. */
    public static UUID asGuid(String id) {
        return GUID.matcher(id).matches()
                ? UUID.fromString(id)
                : UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8));
    }

    /** Whether the id follows from other ids, so that two people can both create the element in good faith. */
    public static boolean isDerived(String id) {
        return id.indexOf(SEPARATOR) >= 0;
    }

    /** Whether a script may give this id to an element that it adds. */
    public static boolean isChoosable(String id) {
        return CHOSEN.matcher(id).matches();
    }
}
