package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** A format plug-in that was compiled against release 0.1 still resolves, links and converts. */
class EarlierPluginTest {
    private static final Path JAR = Path.of(
            System.getProperty("planwright.root"), "tests/org.planwright.cli.tests/files/release-0.1/lines.jar");

    private static Bundle plugin;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() throws BundleException {
        Bundle tests = FrameworkUtil.getBundle(EarlierPluginTest.class);
        tests.start(Bundle.START_TRANSIENT);
        plugin = tests.getBundleContext().installBundle(JAR.toUri().toString());
        plugin.start(Bundle.START_TRANSIENT);
    }

    @AfterAll
    static void uninstall() throws BundleException {
        plugin.uninstall();
    }

    @Test
    void itReadsAndWrites() throws IOException {
        String text = "LINES Shop\n設計,2027-03-01,2027-03-05\n";
        Path plan = folder.resolve("shop.pwplan");

        run("convert", Files.writeString(folder.resolve("in.lines"), text), plan)
                .succeeded();
        run("convert", plan, folder.resolve("out.lines")).succeeded();

        assertEquals("設計", dump(plan).at("/rows/0/text").asText());
        assertEquals(text, Files.readString(folder.resolve("out.lines")));
    }

    @Test
    void itsRefusalReachesTheUser() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.lines"), "LINES Shop\nLease\n");

        run("convert", bad, folder.resolve("shop.pwplan")).assertFailure(1, "Line 2 needs three fields.");
    }
}
