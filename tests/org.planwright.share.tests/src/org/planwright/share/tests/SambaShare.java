package org.planwright.share.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

/** A Samba server with its mounts, kept by {@code releng/samba} for as long as this is open. */
final class SambaShare implements AutoCloseable {
    private static final int NOT_ALLOWED = 77;

    private final Path folder;
    private final Process script;

    /** Skips the test on a machine without root or FUSE. */
    SambaShare(Path folder, int mounts) throws IOException {
        this.folder = Files.createDirectories(folder);
        script = new ProcessBuilder(
                        System.getProperty("planwright.root") + "/releng/samba",
                        folder.toString(),
                        Integer.toString(mounts))
                .redirectError(folder.resolve("script.log").toFile())
                .start();
        String answer = script.inputReader().readLine();
        if (!"up".equals(answer) && script.onExit().join().exitValue() == NOT_ALLOWED) {
            System.err.println("Skipped: " + answer);
            Assumptions.abort(answer);
        }
        expect("up", answer);
    }

    /** The server's own folder. */
    Path served() {
        return folder.resolve("served");
    }

    /** Counted from 1. Only a process that was started with the {@link #launcher} finds anything there. */
    Path mount(int number) {
        return folder.resolve("mount-" + number + "/127.0.0.1/team");
    }

    List<String> launcher() {
        return List.of("nsenter", "--mount", "--target", Long.toString(script.pid()));
    }

    void crash() throws IOException {
        order("down");
    }

    void restart() throws IOException {
        order("up");
    }

    private void order(String word) throws IOException {
        script.outputWriter().write(word + "\n");
        script.outputWriter().flush();
        expect(word, script.inputReader().readLine());
    }

    private void expect(String word, @Nullable String answer) throws IOException {
        assertEquals(word, answer, Files.readString(folder.resolve("script.log")));
    }

    @Override
    public void close() throws IOException {
        script.outputWriter().close();
        script.onExit().join();
    }
}
