package org.planwright.team.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.planwright.fixtures.Plans;
import org.planwright.storage.session.PlanFiles;
import org.planwright.team.agenda.Members;
import org.planwright.team.model.TeamPackage;

/** A team as format 1 wrote it. The file is never written again. */
class FrozenTeamFileTest {
    private static final Path ROOT = Path.of(System.getProperty("planwright.root"));
    private static final Path FILES = ROOT.resolve("tests/org.planwright.team.tests/files");

    @Test
    void readsToTheSamePlan() throws IOException {
        assertEquals(
                Files.readString(FILES.resolve("format-1-team.txt")),
                Plans.describe(PlanFiles.read(FILES.resolve("format-1-team.pwplan"), new NullProgressMonitor())
                        .plan()));
    }

    /** A file leaves defaults out, so they are as much part of the format as the names. The list is only added to. */
    @Test
    void theModelKeepsItsNamesAndDefaults() throws IOException {
        assertEquals(Files.readString(FILES.resolve("format-1-model.txt")), Plans.describe(TeamPackage.eINSTANCE));
    }

    @Test
    void theExampleOpens() throws IOException {
        assertEquals(
                7,
                Members.under(PlanFiles.read(
                                        ROOT.resolve("docs/examples/design-studio.pwplan"), new NullProgressMonitor())
                                .plan())
                        .size());
    }
}
