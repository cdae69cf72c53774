package org.planwright.storage.tests;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.document.Commit;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.edit.ElementEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.History;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordBatch;
import org.planwright.storage.format.SnapshotWriter;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.secrets.Salt;

/** The bytes of a plan file, grown by the format's own writers without a session or a disk. */
final class Specimen implements PlanListener {
    static final String TO_OPEN = "sésame";
    static final String TO_EDIT = "編集";

    final PlanDocument document;
    FileState state;
    byte[] bytes = {};
    private final List<Change> unwritten = new ArrayList<>();

    Specimen(Plan plan, Protection protection) throws IOException {
        document = Plans.document(plan);
        document.addListener(this);
        state = write(new Header(Mode.SHARED, Lineage.fresh(), History.EMPTY, protection));
    }

    /** With few rounds, as tests try thousands of damaged salts. */
    static Protection protection(Protection before, @Nullable String toOpen, @Nullable String toEdit) {
        return before.withPasswords(Password.of(toOpen), Password.of(toEdit), Salt.random(10));
    }

    static Protection protection(boolean encrypted) {
        return encrypted ? protection(Protection.NONE, TO_OPEN, TO_EDIT) : Protection.NONE;
    }

    static PlanFileReader.Loaded read(byte[] bytes, @Nullable String password) throws IOException {
        return PlanFileReader.read(new ByteArrayInputStream(bytes), "Ben", Plans.CLOCK, Password.of(password));
    }

    private FileState write(Header header) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Position end = SnapshotWriter.write(header, document.plan(), out);
        bytes = out.toByteArray();
        unwritten.clear();
        return header.at(end);
    }

    Specimen compact() throws IOException {
        state = write(state.successor(state.mode(), unwritten));
        return this;
    }

    Specimen rename(String id, String text) {
        ElementEdits.rename(document, (Linkable) document.index().require(id), text);
        return this;
    }

    /** Adds the edits so far as records. */
    Specimen append() {
        RecordBatch batch = RecordBatch.of(unwritten, "", state.end(), bytes.length);
        int offset = (int) state.end().offset();
        bytes = Arrays.copyOf(bytes, offset + batch.bytes().length);
        System.arraycopy(batch.bytes(), 0, bytes, offset, batch.bytes().length);
        state = state.after(batch.records());
        unwritten.clear();
        return this;
    }

    String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    String describe() {
        return Plans.describe(document.plan());
    }

    @Override
    public void changed(Delta delta) {
        // Only the changes are of interest.
    }

    @Override
    public void committed(Commit commit) {
        unwritten.add(commit.change());
    }
}
