package org.planwright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The three standard streams of a command. All text on them is UTF-8, whatever the locale. */
public record Terminal(InputStream in, OutputStream out, OutputStream err) {
    /** Bypasses {@code System.out}, which hides a failed write. */
    static Terminal system() {
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err);
    }

    void result(String line) throws IOException {
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** Writes one line to standard error, even if a file's name or a quoted value has line breaks. */
    void tell(String message) {
        new PrintStream(err, true, StandardCharsets.UTF_8)
                .print(message.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ") + "\n");
    }
}
