package org.planwright.cli.pipe;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.script.Script;
import org.planwright.core.document.Refusal;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.Stamp;

/** Applies lines to a plan file in batches, and answers each, in order, when its fate is known. */
public final class EditPipe implements AutoCloseable {
    private final Path file;
    private final Caller caller;
    private final Duration longestOutage;

    /** Null after a failed save, whose edits must not reach the file with a later one. */
    private @Nullable Editor editor;

    private Stamp stamp;

    private record Editor(CommandSession plan, Script script, SharedFile shared) {}

    /** Opens the plan at once, so that a bad file is an error before any input is read. */
    public EditPipe(Path file, Caller caller, Duration longestOutage) throws PlanFileException {
        this.file = file;
        this.caller = caller;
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
        Editor current = editor;
        if (current != null) {
            current.shared().lastLook().ifPresent(caller.warnings());
        }
    }

    /** In single mode somebody else may save first. The lines are then applied again, to their version. */
    private List<Outcome> applyAndSave(List<Line> lines) {
        for (boolean again = false; ; again = true) {
            try {
                Editor current = editor();
                PlanSession session = current.plan().session();
                current.shared().catchUp();
                List<Outcome> outcomes = new ArrayList<>();
                boolean unsaved = current.plan().call(() -> {
                    lines.forEach(line -> outcomes.add(apply(line, current)));
                    return session.isDirty();
                });
                if (unsaved) {
                    session.save(new NullProgressMonitor());
                    stamp = Stamp.of(file);
                }
                return outcomes;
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
        if (current != null && (current.shared().isShared() || stamp.equals(Stamp.of(file)))) {
            return current;
        }
        close();
        stamp = Stamp.of(file);
        CommandSession plan = CommandSession.open(file, caller);
        current =
                new Editor(plan, new Script(plan.session().document()), new SharedFile(plan.session(), longestOutage));
        editor = current;
        return current;
    }

    private static Outcome apply(Line line, Editor editor) {
        if (line instanceof Line.Unreadable unreadable) {
            return new Answer.Refused(unreadable.problem());
        }
        try {
            String id = editor.script().run(((Line.Text) line).text());
            PlanSession session = editor.plan().session();
            // A line that changed nothing may owe that to an earlier one, so it waits for that.
            return session.status().waiting() > 0
                    ? new Outcome.Waiting(id, session.document().lastChange())
                    : new Answer.Done(id);
        } catch (Refusal refusal) {
            return new Answer.Refused(refusal.getMessage());
        }
    }

    /** An outage counts from the last edit that was decided, so the rest of a batch does not wait line by line. */
    private void answer(List<Outcome> outcomes, Writer out) throws IOException {
        long lastProgress = System.nanoTime();
        for (Outcome outcome : outcomes) {
            Answer answer;
            if (outcome instanceof Outcome.Waiting waiting) {
                answer = Objects.requireNonNull(editor).shared().await(waiting, lastProgress, out);
                lastProgress = answer instanceof Answer.Pending ? lastProgress : System.nanoTime();
            } else {
                answer = (Answer) outcome;
            }
            out.write(answer.json() + "\n");
        }
        out.flush();
        Editor current = editor;
        if (current != null && current.shared().hasGivenUp()) {
            close();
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
