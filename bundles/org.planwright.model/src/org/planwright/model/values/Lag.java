package org.planwright.model.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The wait that a dependency asks for, such as {@code 2d} or {@code -4eh}. A negative one is an overlap. */
public record Lag(BigDecimal amount, Unit unit) {
    public static final Lag NONE = new Lag(BigDecimal.ZERO, Unit.DAYS);

    private static final Pattern FORM = Pattern.compile("([+-]?\\d{1,7}(?:\\.\\d{1,6})?)\\s*([a-z]{0,2})");

    /** Days and hours are working time unless they are elapsed. */
    public enum Unit {
        DAYS("d"),
        HOURS("h"),
        ELAPSED_DAYS("ed"),
        ELAPSED_HOURS("eh");

        private final String symbol;

        Unit(String symbol) {
            this.symbol = symbol;
        }
    }

    /** Equal lags are equal values: {@code 2.0d} is {@code 2d}, and every zero is {@code 0d}. */
    public Lag {
        amount = amount.setScale(6, RoundingMode.HALF_UP).stripTrailingZeros();
        if (amount.abs().compareTo(BigDecimal.TEN.pow(7)) >= 0) {
            // It could be written to a file, but not read again.
            throw new IllegalArgumentException("Too long a lag: " + amount);
        }
        unit = amount.signum() == 0 ? Unit.DAYS : unit;
    }

    /**
     * Reads a number and a unit; a bare number means working days.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Lag parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (parts.matches()) {
            for (Unit unit : Unit.values()) {
                if (parts.group(2).isEmpty() || unit.symbol.equals(parts.group(2))) {
                    return new Lag(new BigDecimal(parts.group(1)), unit);
                }
            }
        }
        throw new IllegalArgumentException("Not a lag: " + text);
    }

    public boolean isElapsed() {
        return unit == Unit.ELAPSED_DAYS || unit == Unit.ELAPSED_HOURS;
    }

    @Override
    public String toString() {
        return amount.toPlainString() + unit.symbol;
    }
}
