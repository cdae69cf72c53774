package org.planwright.cli.pipe;

import java.io.Flushable;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.cli.text.Messages;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.Unkept;

/** Waits on the file of a shared plan, but never for ever: a share that is down may hang rather than fail. */
final class SharedFile {
    private static final Duration LONGEST_CATCH_UP = Duration.ofSeconds(10);
    private static final Duration LONGEST_STORING = Duration.ofSeconds(10);
    private static final Duration MODE_CHECK = Duration.ofMillis(200);

    private final PlanSession session;
    private final Duration longestOutage;
    private final Executor background = Executors.newCachedThreadPool(work -> CommandSession.daemon("Plan file", work));
    private CompletableFuture<Boolean> saving = CompletableFuture.completedFuture(true);
    private Optional<Unkept> unkept = Optional.empty();
    private boolean outageReported;

    SharedFile(PlanSession session, Duration longestOutage) {
        this.session = session;
        this.longestOutage = longestOutage;
    }

    boolean isShared() {
        return session.mode() == Mode.SHARED;
    }

    /** Reads what others have written, so that a line can build on any edit that was acknowledged before it. */
    void catchUp() {
        if (isShared()) {
            isDoneWithin(save(), Math.min(LONGEST_CATCH_UP.toNanos(), longestOutage.toNanos()));
        }
    }

    /**
     * Waits until the change is durable or refused, or the outage has lasted too long.
     *
     * @param since when the outage began, by {@link System#nanoTime}
     * @param earlierAnswers flushed before any wait
     */
    Answer await(Outcome.Waiting line, long since, Flushable earlierAnswers) throws IOException {
        CompletableFuture<Void> receipt = session.durable(line.change());
        while (!receipt.isDone()) {
            earlierAnswers.flush();
            long left = longestOutage.toNanos() - (System.nanoTime() - since);
            if (left <= 0) {
                return afterOutage(line);
            }
            if (!isDoneWithin(receipt, Math.min(left, MODE_CHECK.toNanos())) && !isShared()) {
                // Somebody switched to single mode first, and now only a save writes what was waiting.
                save();
            }
        }
        try {
            receipt.join();
            return new Answer.Done(line.id());
        } catch (CompletionException refused) {
            return unkept.flatMap(fates -> answer(line, fates))
                    .orElseGet(() ->
                            new Answer.Refused(String.valueOf(refused.getCause().getMessage())));
        }
    }

    /** An edit is called pending only once it is known where it waits. */
    private Answer afterOutage(Outcome.Waiting line) {
        outageReported = true;
        CompletableFuture<Optional<Unkept>> stored = session.keepOrGiveUp();
        if (!isDoneWithin(stored, LONGEST_STORING.toNanos())) {
            return new Answer.Pending(line.id(), outage("edit.doubtful", Messages.get("edit.profileHangs")), false);
        }
        unkept = stored.join();
        return unkept.flatMap(fates -> answer(line, fates)).orElseGet(() -> kept(line));
    }

    private Optional<Answer> answer(Outcome.Waiting line, Unkept fates) {
        if (fates.withdrawn().contains(line.change())) {
            return Optional.of(new Answer.Refused(outage("edit.withdrawn", fates.problem())));
        }
        if (fates.doubtful().contains(line.change())) {
            return Optional.of(new Answer.Pending(line.id(), outage("edit.doubtful", fates.problem()), false));
        }
        return fates.kept().contains(line.change()) ? Optional.of(kept(line)) : Optional.empty();
    }

    private Answer kept(Outcome.Waiting line) {
        return new Answer.Pending(line.id(), outage("edit.pending", ""), true);
    }

    private String outage(String key, String more) {
        String problem = Objects.requireNonNullElse(session.status().problem(), "");
        return Messages.get(key, session.file(), longestOutage.toSeconds(), (problem + ' ' + more).strip())
                .strip();
    }

    /** Whether the session has been closed, because neither the file nor the profile took its edits. */
    boolean hasGivenUp() {
        return unkept.isPresent();
    }

    /**
     * Writes what came from the profile, or has vanished from the file since it was acknowledged.
     *
     * @return a warning if the file is left without edits of which no answer has told
     */
    Optional<String> lastLook() {
        if (outageReported || !isShared()) {
            return Optional.empty();
        }
        catchUp();
        SyncStatus status = session.status();
        if (status.waiting() == 0 && (status.problem() == null || status.unreachable())) {
            return Optional.empty();
        }
        String problem = Objects.requireNonNullElse(status.problem(), "");
        return Optional.of(
                Messages.get("edit.outOfStep", session.file(), problem).strip());
    }

    /** A failure needs no handling here: edits go on waiting, and the session's status says why. */
    private CompletableFuture<Boolean> save() {
        if (saving.isDone()) {
            saving = CompletableFuture.supplyAsync(
                    () -> {
                        try {
                            session.save(new NullProgressMonitor());
                            return true;
                        } catch (PlanFileException outage) {
                            return false;
                        }
                    },
                    background);
        }
        return saving;
    }

    private static boolean isDoneWithin(CompletableFuture<?> work, long nanos) {
        return work.handle((result, failure) -> true)
                .completeOnTimeout(false, nanos, TimeUnit.NANOSECONDS)
                .join();
    }
}
