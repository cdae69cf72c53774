package org.planwright.storage.copies;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planwright.core.words.Names;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.RealFiles;
import org.planwright.storage.text.Messages;

/** Reads {@code planwright.ini}, or else {@code ProjectCanvas.ini}, as people save them with any editor. */
final class FolderSettings {
    private static final List<String> NAMES = List.of("planwright.ini", "ProjectCanvas.ini");
    private static final int LARGEST = 1 << 20;
    private static final Pattern SETTING =
            Pattern.compile("(?i)\\s*SaveHistory\\s*=\\s*\"?([^\";#]*?)\"?\\s*(?:[;#].*)?");

    private FolderSettings() {}

    /** Empty where the folder leaves the choice to the user. */
    static Optional<Boolean> saveHistory(Path folder) throws PlanFileException {
        for (String name : NAMES) {
            Optional<Path> file = Stream.of(
                            name, name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT), "P" + name.substring(1))
                    .map(folder::resolve)
                    .filter(RealFiles::isFile)
                    .findFirst();
            List<String> lines = file.isEmpty() ? List.of() : lines(file.get());
            for (int i = 0; i < lines.size(); i++) {
                Matcher setting = SETTING.matcher(lines.get(i));
                if (setting.matches()) {
                    return switch (setting.group(1)) {
                        case "0" -> Optional.empty();
                        case "1" -> Optional.of(true);
                        case "2" -> Optional.of(false);
                        default ->
                            throw new PlanFileException(
                                    file.get(),
                                    Messages.get("copies.badSetting", i + 1, Names.quoted(setting.group(1))));
                    };
                }
            }
        }
        return Optional.empty();
    }

    /** The setting is ASCII, so comments in another code page may be garbled without harm. */
    private static List<String> lines(Path file) throws PlanFileException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST);
        } catch (IOException failure) {
            throw Failures.reading(file, failure);
        }
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return Normalizer.normalize(text.replace("\uFEFF", ""), Normalizer.Form.NFKC)
                .lines()
                .toList();
    }
}
