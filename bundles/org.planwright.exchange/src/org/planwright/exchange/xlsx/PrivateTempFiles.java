package org.planwright.exchange.xlsx;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.poi.util.TempFileCreationStrategy;
import org.jspecify.annotations.Nullable;

/** POI's own go into one folder for all users of the computer, which only the first of them can write to. */
final class PrivateTempFiles implements TempFileCreationStrategy {
    @Override
    public File createTempFile(@Nullable String prefix, @Nullable String suffix) throws IOException {
        return Files.createTempFile(prefix, suffix).toFile();
    }

    @Override
    public File createTempDirectory(@Nullable String prefix) throws IOException {
        return Files.createTempDirectory(prefix).toFile();
    }
}
