package org.planwright.storage.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Operation;
import org.planwright.core.document.Fit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.storage.secrets.Encryption;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.text.Messages;

/** Reads a whole file in one pass. */
public final class PlanFileReader {
    private PlanFileReader() {}

    /**
     * A plan with all records applied, and nothing to undo.
     *
     * @param records how many there were
     */
    public record Loaded(PlanDocument document, FileState state, int records) {}

    private record Snapshot(Header header, Plan plan) {}

    public static Loaded read(InputStream in, String author, Clock clock) throws IOException {
        return read(in, author, clock, Password.NONE);
    }

    public static Loaded read(InputStream in, String author, Clock clock, Password password) throws IOException {
        return read(in, author, clock, password, Debris.NONE);
    }

    /** A password that the plan does not need to open is no error; {@link Protection#mayEdit} judges it. */
    public static Loaded read(InputStream in, String author, Clock clock, Password password, Debris debris)
            throws IOException {
        SnapshotLines source = open(in);
        Snapshot snapshot = snapshot(source, null, password);
        Header header = snapshot.header();
        Encryption encryption = header.protection().encryption();
        Position start = sealOf(source).with(encryption == null ? null : encryption.key());
        RecordReader records = new RecordReader(source.lines(), start, debris);
        PlanDocument document;
        try {
            document = new PlanDocument(snapshot.plan(), author, clock);
        } catch (Refusal broken) {
            throw Release.laterNeededBy(snapshot.plan())
                    .map(release ->
                            FormatException.unsupported(Messages.get("format.unshowable", release, Release.CURRENT)))
                    .orElseGet(() -> new FormatException(broken.getMessage()));
        }
        List<ChangeId> applied = new ArrayList<>();
        History history = header.history();
        for (Optional<ChangeRecord> next = records.next(); next.isPresent(); next = records.next()) {
            Change change = next.get().change();
            try {
                document.replayChecked(change.operations());
            } catch (Refusal broken) {
                FormatException.at(records.position().line(), broken.getMessage())
                        .throwUnless(replayInPart(change, document));
            }
            applied.add(change.id());
            history = history.with(List.of(change));
        }
        Lineage lineage = header.lineage().with(applied);
        return new Loaded(
                document,
                new FileState(
                        header.mode(),
                        lineage,
                        records.position(),
                        history,
                        header.protection(),
                        start.offset(),
                        header.lineage()),
                applied.size());
    }

    /**
     * A record may build on what was left out because this installation does not know it. The plan is then only for
     * reading, and gets as much of the record as fits.
     *
     * @return false if nothing has been left out, so that the record should have fitted
     */
    private static boolean replayInPart(Change change, PlanDocument document) {
        List<Operation> standIns = change.operations().stream()
                .filter(each ->
                        each instanceof Operation.Create create && create.type() == PlanPackage.Literals.FOREIGN)
                .toList();
        List<Operation> others = new ArrayList<>(change.operations());
        others.removeAll(standIns);
        for (List<Operation> part : List.of(standIns, others)) {
            try {
                document.replayChecked(Fit.overriding(part, document.index()).operations());
            } catch (Refusal leftOut) {
                continue;
            }
        }
        return document.index().missingPackage().isPresent();
    }

    /** Checks the checksums, which needs no password, and returns where the content ends. */
    public static Position verify(InputStream in) throws IOException {
        return verify(in, Debris.NONE);
    }

    public static Position verify(InputStream in, Debris debris) throws IOException {
        SnapshotLines source = open(in);
        source.advance(Header.BYTE_ORDER_MARK);
        RecordReader records = new RecordReader(source.lines(), sealOf(source), debris);
        boolean more = true;
        while (more) {
            more = records.nextContent().isPresent();
        }
        return records.position();
    }

    private static SnapshotLines open(InputStream in) throws IOException {
        InputStream content = new BufferedInputStream(in, FileSignature.LENGTH);
        content.mark(FileSignature.LENGTH);
        FileSignature.read(content).require();
        content.reset();
        return new SnapshotLines(new LineSplitter(content, 0, 1));
    }

    /**
     * What looks like unknown content or a wrong password may be damage or a cut, and only the checksum tells which.
     *
     * @param around the encryption that the source comes out of, if any
     */
    private static Snapshot snapshot(SnapshotLines source, @Nullable Encryption around, Password password)
            throws IOException {
        try {
            source.advance(Header.BYTE_ORDER_MARK);
            source.advance();
            Optional<Envelope> envelope = around == null ? Envelope.open(source, password) : Optional.empty();
            if (envelope.isPresent()) {
                SnapshotLines inner = open(envelope.get());
                Snapshot decrypted = snapshot(inner, envelope.get().encryption(), password);
                sealOf(inner);
                return decrypted;
            }
            Header header = Header.read(source, around, password);
            Plan plan = SnapshotReader.read(source);
            return new Snapshot(
                    new Header(header.mode(), header.lineage(), source.history(), header.protection()), plan);
        } catch (FormatException problem) {
            if (problem.isPastLimit() || around != null || source.finish().isPresent()) {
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
