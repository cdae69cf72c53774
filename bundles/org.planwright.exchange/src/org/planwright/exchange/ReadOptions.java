package org.planwright.exchange;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.exchange.table.Role;

/**
 * What the user knows about a file that the file does not say. What is null is told from the file.
 *
 * @param format the id of one
 * @param start the day on which tasks without dates begin; null for today
 * @param sheet of a workbook, by name
 * @param roles of the columns of a table, from the left
 * @param backslashes whether they, and not slashes, join the row paths of Project Canvas
 */
public record ReadOptions(
        @Nullable String format,
        @Nullable Charset encoding,
        @Nullable DateOrder dateOrder,
        @Nullable LocalDate start,
        @Nullable String sheet,
        @Nullable List<Role> roles,
        boolean backslashes,
        Destination destination) {
    public static final ReadOptions DETECT =
            new ReadOptions(null, null, null, null, null, null, false, Destination.NEW_PLAN);

    public ReadOptions withEncoding(@Nullable Charset chosen) {
        return new ReadOptions(format, chosen, dateOrder, start, sheet, roles, backslashes, destination);
    }

    public ReadOptions withDateOrder(@Nullable DateOrder chosen) {
        return new ReadOptions(format, encoding, chosen, start, sheet, roles, backslashes, destination);
    }

    public ReadOptions withStart(@Nullable LocalDate chosen) {
        return new ReadOptions(format, encoding, dateOrder, chosen, sheet, roles, backslashes, destination);
    }

    public ReadOptions withRoles(@Nullable List<Role> chosen) {
        return new ReadOptions(format, encoding, dateOrder, start, sheet, chosen, backslashes, destination);
    }

    public ReadOptions into(Destination chosen) {
        return new ReadOptions(format, encoding, dateOrder, start, sheet, roles, backslashes, chosen);
    }
}
