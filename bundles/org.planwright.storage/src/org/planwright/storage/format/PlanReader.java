package org.planwright.storage.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.text.Messages;

/** Reads a whole file in one pass. */
public final class PlanReader {
    private PlanReader() {}

    /**
     * A plan with all records applied, and nothing to undo.
     *
     * @param records how many there were
     */
    public record Loaded(PlanDocument document, FileState state, int records) {}

    private record Snapshot(Header header, Plan plan) {}

    public static Loaded read(InputStream in, String author, Clock clock) throws IOException {
        SnapshotLines source = open(in);
        Snapshot snapshot = snapshot(source);
        RecordReader records = new RecordReader(source.lines(), sealOf(source));
        PlanDocument document;
        try {
            document = new PlanDocument(snapshot.plan(), author, clock);
        } catch (Refusal broken) {
            throw new FormatException(broken.getMessage());
        }
        List<ChangeId> applied = new ArrayList<>();
        for (Optional<ChangeRecord> next = records.next(); next.isPresent(); next = records.next()) {
            Change change = next.get().change();
            try {
                document.replayChecked(change.operations());
            } catch (Refusal broken) {
                throw FormatException.at(records.position().line(), broken.getMessage());
            }
            applied.add(change.id());
        }
        Header header = snapshot.header();
        return new Loaded(
                document,
                new FileState(header.mode(), header.lineage().with(applied), records.position()),
                applied.size());
    }

    /** Checks the checksums without building the plan, and returns where the content ends. */
    public static Position verify(InputStream in) throws IOException {
        SnapshotLines source = open(in);
        source.advance(Header.BYTE_ORDER_MARK);
        RecordReader records = new RecordReader(source.lines(), sealOf(source));
        boolean more = true;
        while (more) {
            more = records.next().isPresent();
        }
        return records.position();
    }

    private static SnapshotLines open(InputStream in) throws IOException {
        InputStream content = new BufferedInputStream(in, Signature.LENGTH);
        content.mark(Signature.LENGTH);
        Signature.read(content).require();
        content.reset();
        return new SnapshotLines(new Lines(content, 0, 1));
    }

    /** What looks like unknown content may be damage or a cut, and only the checksum tells which. */
    private static Snapshot snapshot(SnapshotLines source) throws IOException {
        try {
            return new Snapshot(Header.read(source), SnapshotReader.read(source));
        } catch (FormatException problem) {
            if (problem.isPastLimit() || source.finish().isPresent()) {
                throw problem;
            }
            throw FormatException.damaged(problem.line());
        }
    }

    private static Position sealOf(SnapshotLines source) throws IOException {
        return source.finish()
                .orElseThrow(() -> new FormatException(
                        Messages.get("format.checksum", source.lines().number())));
    }
}
