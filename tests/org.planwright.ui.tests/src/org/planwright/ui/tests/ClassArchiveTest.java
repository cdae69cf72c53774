package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.values.Colour;
import org.planwright.storage.Mode;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.tests.driver.OtherWorkbench;
import org.planwright.ui.tests.driver.Workbench;

@ExtendWith(Workbench.class)
@Timeout(180)
class ClassArchiveTest {
    private static final Colour FILL = new Colour(0xF0A0D0);

    @TempDir
    Path folder;

    @Test
    void laterLaunchesUseTheClassesThatAWorkbenchLeftUnlessTheyAreDamaged() throws Exception {
        assumeTrue(System.getProperty("java.vm.info").contains("sharing"), "This Java keeps no archives of classes");
        Path file = folder.resolve("a.pwplan");
        Plan plan = Plans.chains(3);
        plan.getRows().get(1).getSchedules().get(0).setFill(FILL);
        PlanFiles.write(file, plan, Mode.SINGLE, new NullProgressMonitor());
        try (OtherWorkbench first = new OtherWorkbench("Ben", file, folder.resolve("profile"))) {
            assertEquals(0, first.exit(first.awaitBar(FILL, any -> true)));
        }
        assertTrue(launchUsesArchive());

        Path archive = archive();
        byte[] bytes = Files.readAllBytes(archive);
        try {
            replace(archive, Arrays.copyOf(bytes, bytes.length / 4));
            assertFalse(launchUsesArchive());

            Arrays.fill(bytes, bytes.length / 4, bytes.length / 2, (byte) 0);
            replace(archive, bytes);
            assertFalse(launchUsesArchive());
        } finally {
            Files.delete(archive);
        }
    }

    /** Either way it has to work, and to print nothing but its result. */
    private boolean launchUsesArchive() throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(OtherWorkbench.LAUNCHER, "--version")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("PLANWRIGHT_HOME", folder.resolve("profile").toString());
        command.environment().put("PLANWRIGHT_JAVA_OPTS", "-Xlog:class+load:file=loaded");
        assertEquals(0, command.start().waitFor());
        assertEquals(1, Files.readAllLines(folder.resolve("out")).size());
        return Files.readString(folder.resolve("loaded")).contains("org.planwright.cli.Cli source: shared objects");
    }

    private static Path archive() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(OtherWorkbench.LAUNCHER).resolveSibling("cache"), 2)) {
            List<Path> found =
                    files.filter(file -> file.toString().endsWith(".jsa")).toList();
            assertEquals(1, found.size(), found::toString);
            return found.get(0);
        }
    }

    /** Java makes it read-only. */
    private static void replace(Path file, byte[] bytes) throws IOException {
        Files.delete(file);
        Files.write(file, bytes);
    }
}
