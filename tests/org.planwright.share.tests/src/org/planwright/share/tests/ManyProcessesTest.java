package org.planwright.share.tests;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.edit.NewElements;
import org.planwright.storage.Mode;
import org.planwright.storage.session.PlanFiles;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no signal that pauses a process.")
class ManyProcessesTest {
    @TempDir
    Path folder;

    @Test
    void eightProcessesLoseNothingThoughKilledAndPausedAtEveryMoment() throws Exception {
        Path plan = folder.resolve("shop.pwplan");
        PlanFiles.write(plan, NewElements.plan("Shop"), Mode.SHARED, new NullProgressMonitor());
        try (Team team = new Team(folder.resolve("team"), List.of(), 10)) {
            for (int i = 0; i < 8; i++) {
                team.add(plan);
            }
            for (Fault.Kind kind : Fault.Kind.values()) {
                team.arm(kind, Moment.COMPACTING);
                team.arm(kind, Moment.COMPACTED);
            }
            int edits = 0;
            for (Moment moment : List.of(Moment.LOCKED, Moment.RESERVED, Moment.HALF_WRITTEN, Moment.WRITTEN)) {
                for (Fault.Kind kind : Fault.Kind.values()) {
                    edits += 50;
                    team.work(edits);
                    team.arm(kind, moment);
                }
            }
            team.work(500);

            team.assertNothingLost(plan);
        }
    }
}
