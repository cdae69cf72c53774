package org.planwright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.pipe.Caller;
import org.planwright.storage.Access;
import org.planwright.storage.Profile;

/**
 * What a command gets from its caller. All text on the three streams is UTF-8, whatever the locale.
 *
 * @param password comes from the environment, as other users can read a command's arguments
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        OutputStream err,
        @Nullable String password) {
    /** Bypasses {@code System.out}, which hides a failed write. */
    static Terminal system() {
        return new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), System.err, System.getenv("PLANWRIGHT_PASSWORD"));
    }

    Caller caller(String user) {
        return new Caller(new Access(user, Profile.home(), password, false), this::tell);
    }

    public void result(String line) throws IOException {
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** Writes one line to standard error, even if a file's name or a quoted value has line breaks. */
    public void tell(String message) {
        new PrintStream(err, true, StandardCharsets.UTF_8).print(oneLine(message) + "\n");
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    }
}
