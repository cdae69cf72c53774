package org.planwright.exchange.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of the style of cells, as asking POI for each takes long.
 *
 * @param literal whether its text was typed after an apostrophe
 */
record CellLook(boolean literal, int indent, Kind kind, int formatIndex, String format) {
    private static final MathContext SHOWN = new MathContext(15);
    private static final LocalDate DAY_0 = LocalDate.of(1899, 12, 30);
    private static final LocalDate DAY_0_OF_1904 = LocalDate.of(1904, 1, 1);

    /** Excel counts a 29 February 1900. */
    private static final int FALSE_LEAP_DAY = 60;

    /** What its format makes of a number. */
    enum Kind {
        DATE,
        CODE,
        PERCENT,
        NUMBER
    }

    static CellLook of(@Nullable XSSFCellStyle style) {
        if (style == null) {
            return new CellLook(false, 0, Kind.NUMBER, 0, "");
        }
        int index = style.getDataFormat();
        String format = Objects.toString(style.getDataFormatString(), "General");
        return new CellLook(style.getQuotePrefixed(), style.getIndention(), kind(index, format), index, format);
    }

    private static Kind kind(int index, String format) {
        if (DateUtil.isADateFormat(index, format)) {
            return Kind.DATE;
        }
        return format.matches("00+")
                ? Kind.CODE
                : format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%") ? Kind.PERCENT : Kind.NUMBER;
    }

    /** As a text file would have the number, whatever the cell shows. */
    String plain(double value, boolean from1904, DataFormatter formatter) {
        if (kind == Kind.DATE && value == (int) value && value > FALSE_LEAP_DAY) {
            // Whole days are nearly all, and POI takes much longer for them.
            return (from1904 ? DAY_0_OF_1904 : DAY_0).plusDays((int) value).toString();
        } else if (kind == Kind.DATE && value >= 1) {
            return plain(DateUtil.getLocalDateTime(value, from1904, true));
        } else if (kind == Kind.DATE || kind == Kind.CODE) {
            // A time of day, or a code whose leading zeros count.
            return formatter.formatRawCellContents(value, formatIndex, format);
        } else if (kind == Kind.NUMBER && value == (int) value) {
            return Integer.toString((int) value);
        }
        boolean percent = kind == Kind.PERCENT;
        return new BigDecimal(value, SHOWN)
                        .movePointRight(percent ? 2 : 0)
                        .stripTrailingZeros()
                        .toPlainString()
                + (percent ? "%" : "");
    }

    static String plain(LocalDateTime exact) {
        LocalDateTime time = exact.truncatedTo(ChronoUnit.MINUTES);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString().replace('T', ' ');
    }
}
