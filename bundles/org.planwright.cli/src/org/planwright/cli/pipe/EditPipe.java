package org.planwright.cli.pipe;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.script.Script;
import org.planwright.cli.text.Messages;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;

/** Applies lines to a plan file in batches, and answers each, in order, when its fate is known. */
public final class EditPipe implements AutoCloseable {
    private final Path file;
    private final String author;
    private final Duration longestOutage;

    /** Null after a failed save, whose edits must not reach the file with a later one. */
    private @Nullable Editor editor;

    private Stamp stamp;

    private record Editor(OpenPlan plan, Script script) {}

    /** Opens the plan at once, so that a bad file is an error before any input is read. */
    public EditPipe(Path file, String author, Duration longestOutage) throws PlanFileException {
        this.file = file;
        this.author = author;
        this.longestOutage = longestOutage;
        stamp = Stamp.of(file);
        editor();
    }

    /** Returns when the input has ended and every line is answered. */
    public void run(InputStream in, OutputStream out) throws IOException {
        Writer answers = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try (LineFeed feed = new LineFeed(in)) {
            for (List<Line> lines = feed.take(); !lines.isEmpty(); lines = feed.take()) {
                answer(applyAndSave(lines), answers);
            }
        }
    }

    /** In single mode somebody else may save first. The lines are then applied again, to their version. */
    private List<Answer> applyAndSave(List<Line> lines) {
        for (boolean again = false; ; again = true) {
            try {
                Editor current = editor();
                PlanSession session = current.plan().session();
                List<Answer> answers = current.plan()
                        .call(() ->
                                lines.stream().map(line -> apply(line, current)).toList());
                if (current.plan().call(session::isDirty)) {
                    session.save(new NullProgressMonitor());
                    stamp = Stamp.of(file);
                }
                return answers;
            } catch (PlanFileException failure) {
                close();
                if (again && stamp.equals(Stamp.of(file))) {
                    return Collections.nCopies(lines.size(), new Answer.Refused(failure.getMessage()));
                }
            }
        }
    }

    /** A shared session follows its file. One in single mode has to be opened again when the file changes. */
    private Editor editor() throws PlanFileException {
        Editor current = editor;
        if (current != null && (current.plan().session().mode() == Mode.SHARED || stamp.equals(Stamp.of(file)))) {
            return current;
        }
        close();
        stamp = Stamp.of(file);
        OpenPlan plan = OpenPlan.open(file, author);
        current = new Editor(plan, new Script(plan.session().document()));
        editor = current;
        return current;
    }

    private static Answer apply(Line line, Editor editor) {
        if (line instanceof Line.Unreadable unreadable) {
            return new Answer.Refused(unreadable.problem());
        }
        PlanDocument document = editor.plan().session().document();
        ChangeId before = document.lastChange();
        try {
            String id = editor.script().run(((Line.Text) line).text());
            return new Answer.Applied(id, document.lastChange().equals(before) ? null : document.lastChange());
        } catch (Refusal refusal) {
            return new Answer.Refused(refusal.getMessage());
        }
    }

    /** The outage counts from the last edit that was decided, so the rest of a batch does not wait line by line. */
    private void answer(List<Answer> answers, Writer out) throws IOException {
        long deadline = System.nanoTime() + longestOutage.toNanos();
        for (Answer answer : answers) {
            Answer settled = answer;
            Editor current = editor;
            if (answer instanceof Answer.Applied applied && current != null) {
                settled = await(applied, current.plan().session(), deadline, out);
                if (applied.change() != null && !(settled instanceof Answer.Pending)) {
                    deadline = System.nanoTime() + longestOutage.toNanos();
                }
            }
            out.write(settled.json() + "\n");
        }
        out.flush();
    }

    private Answer await(Answer.Applied applied, PlanSession session, long deadline, Writer out) throws IOException {
        ChangeId change = applied.change();
        if (change == null || session.mode() == Mode.SINGLE) {
            return applied;
        }
        CompletableFuture<Void> receipt = session.durable(change);
        try {
            if (!receipt.isDone()) {
                out.flush();
            }
            receipt.get(Math.max(0, deadline - System.nanoTime()), TimeUnit.NANOSECONDS);
            return applied;
        } catch (ExecutionException refused) {
            return new Answer.Refused(String.valueOf(refused.getCause().getMessage()));
        } catch (TimeoutException outage) {
            return new Answer.Pending(applied.id(), Messages.get("edit.pending", file, longestOutage.toSeconds()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    @Override
    public void close() {
        Editor current = editor;
        editor = null;
        if (current != null) {
            current.plan().close();
        }
    }
}
