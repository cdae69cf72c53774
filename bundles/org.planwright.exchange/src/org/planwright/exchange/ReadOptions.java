package org.planwright.exchange;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.planwright.exchange.decoding.DateOrder;

/**
 * What the user knows about a file that the file does not say.
 *
 * @param encoding the code page of a text file, or null to detect it
 * @param dateOrder null to tell it from the dates
 */
public record ReadOptions(
        @Nullable Charset encoding, @Nullable DateOrder dateOrder) {
    public static final ReadOptions DETECT = new ReadOptions(null);

    public ReadOptions(@Nullable Charset encoding) {
        this(encoding, null);
    }
}
