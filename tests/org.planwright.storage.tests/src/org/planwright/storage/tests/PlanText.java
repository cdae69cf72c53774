package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32C;
import org.planwright.storage.PlanFileException;

/** Changes the text of a plan file and renews its checksums, by the documented rule and not by the code under test. */
final class PlanText {
    private PlanText() {}

    static void rewrite(Path file, UnaryOperator<String> edit) throws IOException {
        Files.writeString(file, sealed(edit.apply(Files.readString(file))));
    }

    static String sealed(String text) {
        StringBuilder out = new StringBuilder();
        String previous = "";
        for (String line : text.split("\n")) {
            if (line.startsWith("<?snapshot")) {
                previous = checksum(out.toString());
                out.append("<?snapshot crc=\"").append(previous).append("\"?>\n");
            } else if (line.startsWith("<?record ")) {
                String content = line.substring("<?record ".length(), line.lastIndexOf(" crc="));
                previous = checksum(previous + content);
                out.append("<?record " + content + " crc=\"" + previous + "\"?>\n");
            } else {
                out.append(line).append('\n');
            }
        }
        return out.toString();
    }

    private static String checksum(String text) {
        CRC32C checksum = new CRC32C();
        checksum.update(text.getBytes(StandardCharsets.UTF_8));
        return "%08x".formatted(checksum.getValue());
    }

    /** Why the file does not open. The message is one line that names it, and the file is as it was. */
    static String refusal(Path file) throws IOException {
        byte[] before = Files.readAllBytes(file);
        PlanFileException refusal = assertThrows(PlanFileException.class, () -> new Person("Aiko", file));
        assertArrayEquals(before, Files.readAllBytes(file));
        assertEquals(
                List.of(file + ": " + refusal.problem()),
                refusal.getMessage().lines().toList());
        return refusal.problem();
    }
}
