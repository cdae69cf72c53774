package org.planwright.storage.session;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.ILog;
import org.planwright.storage.file.Compaction;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Position;
import org.planwright.storage.text.Messages;

/** Runs a compaction in the background after the write that makes one due. */
final class Compactor {
    private final PlanFile file;
    private volatile CompletableFuture<Void> running = CompletableFuture.completedFuture(null);

    Compactor(PlanFile file) {
        this.file = file;
    }

    void wrote(FileState before, Position end) {
        if (running.isDone() && Compaction.isDue(before, end.offset())) {
            running = CompletableFuture.runAsync(
                    () -> compact(before), file.host().machine().errands());
        }
    }

    private void compact(FileState state) {
        try {
            Compaction.run(
                    file, state.lineage().generation(), state.protection().password());
        } catch (IOException triedAgainAfterMoreRecords) {
            return;
        } catch (RuntimeException failure) {
            ILog.of(Compactor.class).error(Messages.get("session.notCompacted"), failure);
        }
    }

    /**
     * One that is under way is not cancelled by closing, or a plan that only short commands edit would never get one.
     */
    CompletableFuture<Void> idle() {
        return running;
    }
}
