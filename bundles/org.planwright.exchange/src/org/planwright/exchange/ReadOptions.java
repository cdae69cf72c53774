package org.planwright.exchange;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows about a file that the file does not say.
 *
 * @param encoding the code page of a text file, or null to detect it
 */
public record ReadOptions(@Nullable Charset encoding) {
    public static final ReadOptions DETECT = new ReadOptions(null);
}
