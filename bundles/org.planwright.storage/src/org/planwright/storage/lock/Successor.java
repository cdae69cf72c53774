package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.FileStep;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.disk.Renames;
import org.planwright.storage.format.PlanFileReader;

/** A new file that is made under a lease's token, and renamed over the plan. */
public final class Successor {
    private final Lease lease;
    private final HiddenFolder home;
    private final Path plan;
    private final Disk disk;
    private final Pace pace;
    private final Path draft;
    private final Path ready;

    Successor(Lease lease, HiddenFolder home, Path plan, Disk disk, Pace pace) {
        this.lease = lease;
        this.home = home;
        this.plan = plan;
        this.disk = disk;
        this.pace = pace;
        this.draft = lease.own("draft-successor");
        this.ready = lease.own(HiddenFolder.SUCCESSOR);
    }

    public OpenFile create() throws IOException {
        return disk.create(draft, plan);
    }

    /**
     * Puts it in the place of whatever has the plan's name. Call it once it is durable and closed.
     *
     * @param existing whether there is a file of that name
     */
    public void install(boolean existing) throws IOException {
        install(() -> {}, existing, () -> false);
    }

    /** Like {@link #install}, but fails if the plan is no longer the file that it was made from. */
    public void replace(Predecessor old) throws IOException {
        install(() -> old.requireUnchanged(new StrayWrites(home, disk)), true, old::wasRenamed);
        if (old.wasRenamed()) {
            lease.rename(plan, draft);
            throw Predecessor.gone(null);
        }
    }

    private void install(FileStep check, boolean existing, BooleanSupplier renamed) throws IOException {
        check.run();
        lease.rename(draft, ready);
        try {
            moveIntoPlace(() -> {
                check.run();
                // Some shares delete the old file first. If the rename fails after that, this is the only copy.
                lease.setUnfinished(existing);
            });
        } catch (IOException failure) {
            if (FileStep.attempt(() -> disk.read(plan).close()) || renamed.getAsBoolean()) {
                lease.setUnfinished(false);
                disk.tryDelete(ready);
            }
            throw failure;
        }
    }

    /** Finishes the rename of an earlier holder that left no plan. False if there is none to finish. */
    public boolean finishEarlier() throws IOException {
        Optional<Path> earlier = home.successor();
        if (earlier.isEmpty()) {
            return false;
        }
        try (OpenFile file = disk.read(earlier.get())) {
            PlanFileReader.verify(file.input(0));
        }
        lease.setUnfinished(true);
        lease.rename(earlier.get(), ready);
        moveIntoPlace(() -> {});
        return true;
    }

    private void moveIntoPlace(FileStep beforeEachAttempt) throws IOException {
        Lease.fenced(() -> Renames.patiently(pace, () -> {
            lease.renew();
            beforeEachAttempt.run();
            disk.rename(ready, plan);
        }));
        lease.setUnfinished(false);
        disk.forceFolder(plan.getParent());
        lease.forgetStrayWrites();
    }
}
