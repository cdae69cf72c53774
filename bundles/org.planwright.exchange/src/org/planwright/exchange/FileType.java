package org.planwright.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A kind of file, as a file dialog offers it.
 *
 * @param extensions in lower case, without the dot
 */
public record FileType(String name, List<String> extensions) {
    public FileType {
        extensions = List.copyOf(extensions);
    }

    /** Whether the file's name ends in one of the extensions, in any case. */
    public boolean names(Path file) {
        String path = file.toString().toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> path.endsWith("." + extension));
    }
}
