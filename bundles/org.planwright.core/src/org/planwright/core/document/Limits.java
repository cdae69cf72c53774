package org.planwright.core.document;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.eclipse.emf.ecore.EAttribute;
import org.planwright.core.words.Messages;
import org.planwright.model.PlanPackage;

/** How large a plan may be. Edits, loading and imports all refuse what is past these. */
public final class Limits {
    public static final int ELEMENTS = 1_000_000;
    public static final int ROW_LEVELS = 100;
    public static final int TEXT_BYTES = 1 << 20;
    public static final long FILE_BYTES = 500L << 20;
    public static final LocalDateTime EARLIEST = LocalDateTime.of(1900, 1, 1, 0, 0);
    /** The exclusive end of the last day. */
    public static final LocalDateTime LATEST = LocalDateTime.of(2201, 1, 1, 0, 0);

    public static final int SMALLEST_PIXELS = 16;
    public static final int LARGEST_PIXELS = 1000;
    public static final int LOWEST_BAR = 1;
    public static final int QUANTITY = 10_000;

    /** The most that a cell holds, and so that a column shows. */
    public static final int DECIMALS = 30;

    public static final int WEIGHT = 99_999_999;
    public static final int LOWEST_PRIORITY = 5;

    private Limits() {}

    public static boolean holds(LocalDate date) {
        return date.getYear() >= EARLIEST.getYear() && date.getYear() < LATEST.getYear();
    }

    public static void checkYear(LocalDate date) {
        if (!holds(date)) {
            throw new Refusal(Messages.get("limit.year", date));
        }
    }

    public static void checkElements(int count) {
        if (count > ELEMENTS) {
            throw new Refusal(Messages.get("limit.elements", ELEMENTS));
        }
    }

    public static void checkText(String text) {
        if (text.length() > TEXT_BYTES / 3 && text.getBytes(StandardCharsets.UTF_8).length > TEXT_BYTES) {
            throw new Refusal(Messages.get("limit.text"));
        }
    }

    /** A conflict is exempt: it keeps whole edits, which may hold many texts. */
    public static void checkText(EAttribute attribute, String text) {
        if (attribute != PlanPackage.Literals.CONFLICT__OPERATIONS) {
            checkText(text);
        }
    }

    public static Refusal tooDeep() {
        return new Refusal(Messages.get("limit.levels", ROW_LEVELS));
    }

    /** The nearest allowed width or height. */
    public static int clampPixels(double size) {
        return (int) Math.round(Math.max(SMALLEST_PIXELS, Math.min(LARGEST_PIXELS, size)));
    }
}
