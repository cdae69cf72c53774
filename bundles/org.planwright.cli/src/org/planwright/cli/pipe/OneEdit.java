package org.planwright.cli.pipe;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;

/** Makes one edit of a plan file, in either mode, and returns when it is durable. */
public final class OneEdit {
    private static final Duration LONGEST_OUTAGE = Duration.ofSeconds(60);

    private OneEdit() {}

    /** Returns what the edit does. */
    public static <T> T make(Path file, Caller caller, Function<PlanDocument, T> edit) throws IOException {
        try (CommandSession plan = CommandSession.open(file, caller)) {
            PlanSession session = plan.session();
            SharedFile shared = new SharedFile(session, LONGEST_OUTAGE);
            shared.catchUp();
            T result = plan.call(() -> edit.apply(session.document()));
            ChangeId change = plan.call(session.document()::lastChange);
            if (plan.call(session::isDirty)) {
                session.save(new NullProgressMonitor());
            } else if (shared.isShared() && change.counter() > 0) {
                Answer answer = shared.await(new Outcome.Waiting("", change), System.nanoTime(), () -> {});
                if (answer instanceof Answer.Refused refused) {
                    throw new Refusal(refused.error());
                } else if (answer instanceof Answer.Pending pending) {
                    throw new Refusal(pending.error());
                }
            }
            return result;
        } catch (Refusal refusal) {
            throw new PlanFileException(file, refusal.getMessage(), refusal);
        }
    }
}
