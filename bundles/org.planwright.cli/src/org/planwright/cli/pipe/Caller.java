package org.planwright.cli.pipe;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.planwright.cli.text.Messages;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.Pending;

/**
 * For whom a command edits a plan.
 *
 * @param warnings takes lines for standard error
 * @param earlierEdits what to do with edits in the profile that the file lacks and a workbench would ask about
 */
public record Caller(Access access, Consumer<String> warnings, EarlierEdits earlierEdits) {
    /** The answers that a command can give to that question. */
    public enum EarlierEdits {
        /** Says that they are there, and leaves them. */
        REPORT,
        MERGE,
        DISCARD
    }

    public Caller(Access access, Consumer<String> warnings) {
        this(access, warnings, EarlierEdits.REPORT);
    }

    public Caller with(EarlierEdits choice) {
        return new Caller(access, warnings, choice);
    }

    /** Says that a plan lacks edits which the profile has, and how to get them back. */
    public void report(Path file, Mode mode, Pending pending) {
        String cause = pending.formerFile()
                .map(former -> Messages.get("earlier.renamed", former))
                .orElseGet(() -> pending.kind() == Pending.Kind.CRASH
                        ? Messages.get("earlier.crash")
                        : Messages.get("earlier.diverged"));
        String cure = mode == Mode.SHARED ? Messages.get("earlier.cure") : Messages.get("earlier.cureSingle");
        warnings.accept(Messages.get(
                "earlier.missing", file, pending.edits(), pending.last().toString(), cause, cure));
    }
}
