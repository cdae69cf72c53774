package org.planwright.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs a headless command of the product. */
final class Launches {
    private Launches() {}

    /** From its start to its end. */
    static double millis(Path launcher, String javaOptions, String... arguments)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                .toList());
        command.environment().put("PLANWRIGHT_JAVA_OPTS", javaOptions);
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(output);
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
