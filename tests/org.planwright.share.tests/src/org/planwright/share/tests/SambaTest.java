package org.planwright.share.tests;

import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.edit.NewElements;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.session.PlanFiles;

@EnabledOnOs(value = OS.LINUX, disabledReason = "It mounts the share with Linux's FUSE.")
class SambaTest {
    private static final String NAME = "shop.pwplan";

    @TempDir
    Path folder;

    @Test
    void threeComputersLoseNothingThroughKillsPausesAndAnOutage() throws Exception {
        try (SambaShare share = new SambaShare(folder.resolve("samba"), 3);
                Team team = new Team(folder.resolve("team"), share.launcher(), 4)) {
            Plan plan = NewElements.plan("Shop");
            // Each new row repeats these notes, so that few edits are enough for compactions.
            plan.setNotes("x".repeat(1000));
            PlanFiles.write(share.served().resolve(NAME), plan, Mode.SHARED, new NullProgressMonitor());
            for (int mount = 1; mount <= 3; mount++) {
                team.add(share.mount(mount).resolve(NAME));
            }
            team.arm(Fault.Kind.KILL, Moment.COMPACTING);
            team.arm(Fault.Kind.KILL, Moment.COMPACTED);
            team.work(2);
            team.arm(Fault.Kind.PAUSE, Moment.RESERVED);
            team.work(5);
            team.arm(Fault.Kind.KILL, Moment.HALF_WRITTEN);
            team.work(20);

            team.allow(30);
            team.awaitAcknowledged(70);
            share.crash();
            team.allow(40);
            team.awaitOutage();
            share.restart();
            team.work(60);

            team.assertNothingLost(share.served().resolve(NAME));
        }
    }
}
