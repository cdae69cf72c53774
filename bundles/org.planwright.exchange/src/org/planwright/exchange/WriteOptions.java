package org.planwright.exchange;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;

/**
 * How a file is to be written. Each format takes what concerns it.
 *
 * @param mode that of the plan's own file, for formats that state it
 * @param encoding null for the one that is usual for the format and has all the letters
 * @param backslashes whether they, and not slashes, join the row paths of Project Canvas
 * @param oneLine whether Project Canvas texts drop their line breaks
 * @param styleSheet CSS for a web page, after its own
 */
public record WriteOptions(
        Mode mode,
        @Nullable Charset encoding,
        Separator separator,
        boolean backslashes,
        boolean oneLine,
        String styleSheet) {
    public static final WriteOptions USUAL = new WriteOptions(Mode.SINGLE, null, Separator.COMMA, false, false, "");

    public WriteOptions withStyleSheet(String css) {
        return new WriteOptions(mode, encoding, separator, backslashes, oneLine, css);
    }

    public static String readStyleSheet(Path file) throws PlanFileException {
        try {
            if (Files.size(file) > Limits.TEXT_BYTES) {
                throw new Refusal(Messages.get("file.tooLarge", Limits.TEXT_BYTES >> 20));
            }
            return TextFile.of(file, null, start -> StandardCharsets.UTF_8).whole(new NullProgressMonitor());
        } catch (Refusal bad) {
            throw new PlanFileException(file, bad.getMessage(), bad);
        } catch (IOException failure) {
            throw new PlanFileException(
                    file, Files.exists(file) ? Messages.get("file.unreadable") : Messages.get("file.missing"), failure);
        }
    }
}
