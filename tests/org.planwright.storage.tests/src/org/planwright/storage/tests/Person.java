package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.Commit;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Conflict;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.file.Compaction;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.session.FileSession;
import org.planwright.storage.session.Loop;
import org.planwright.storage.session.PlanFiles;
import org.planwright.storage.session.Sessions;

/** Somebody with a plan open. Nothing runs in the background, so a test decides what happens when. */
final class Person implements PlanListener {
    static final IProgressMonitor QUIET = new NullProgressMonitor();

    final Workplace place;
    final WatchedDisk disk;
    final List<Change> received = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    final List<Delta> deltas = new ArrayList<>();
    final List<ChangeId> changes = new ArrayList<>();
    final PlanSession session;
    final PlanDocument document;
    Consumer<Commit> onCommit = commit -> {};

    Person(String name, Path file) throws PlanFileException {
        this(access(name), file, new Workplace());
    }

    Person(Access access, Path file, Workplace place) throws PlanFileException {
        this.place = place;
        disk = place.disk;
        session = FileSession.open(place.at(file), access, Runnable::run, QUIET);
        document = session.document();
        document.addListener(this);
    }

    static Access access(String name) {
        return new Access(name, Computer.PROFILE, null, false);
    }

    /** The same person in a new process on the same computer. */
    Person again() throws PlanFileException {
        return again(null);
    }

    Person again(@Nullable String password) throws PlanFileException {
        Access access = new Access(document.author(), Computer.PROFILE, password, false);
        return new Person(access, session.file(), new Workplace(place.computer, new SystemDisk()));
    }

    PlanSession saveAs(Path file, Mode mode) throws PlanFileException {
        return Sessions.saveAs(place.at(file), document, mode, access(document.author()), Runnable::run, QUIET);
    }

    /** Shows that this person is there, and looks who else is. */
    void attend() {
        place.run(Loop.Job.ATTEND);
    }

    void compact() throws IOException {
        String generation = PlanFiles.read(session.file(), QUIET).generation();
        Compaction.run(place.at(session.file()), generation, Password.NONE);
    }

    /** A file with the rows {@code r0}… and the schedules {@code s0}…, linked in a chain. */
    static Path planFile(Path folder, Mode mode, int rows) throws IOException {
        Path file = Files.createDirectories(folder).resolve("shop.pwplan");
        PlanFiles.write(file, Plans.chains(rows), mode, QUIET);
        return file;
    }

    static String describe(Path file) throws PlanFileException {
        return Plans.describe(PlanFiles.read(file, QUIET).plan());
    }

    /** Each in turn, twice, after which all have the same plan as the file. */
    static void syncAll(Person... people) throws PlanFileException {
        for (int round = 0; round < 2; round++) {
            for (Person person : people) {
                person.save();
            }
        }
        String inFile = describe(people[0].session.file());
        for (Person person : people) {
            assertEquals(inFile, person.describe(), person.document.author());
            assertEquals(SyncStatus.SAVED, person.session.status());
        }
    }

    void save() throws PlanFileException {
        session.save(QUIET);
    }

    /** False if the file could not be reached. */
    boolean trySave() {
        try {
            save();
            return true;
        } catch (PlanFileException failure) {
            return false;
        }
    }

    String describe() {
        return Plans.describe(document.plan());
    }

    Row row(String id) {
        return (Row) document.index().require(id);
    }

    Schedule schedule(String id) {
        return (Schedule) document.index().require(id);
    }

    boolean has(String id) {
        return document.index().find(id).isPresent();
    }

    List<String> topRows() {
        return document.plan().getRows().stream().map(Row::getId).toList();
    }

    List<Conflict> conflicts() {
        return document.plan().getConflicts();
    }

    void rename(String id, String text) {
        ElementEdits.rename(document, (Linkable) document.index().require(id), text);
    }

    Row addRow(String id) {
        Row row = NewElements.row(id);
        row.setId(id);
        return RowEdits.add(document, document.plan(), null, row);
    }

    void addSchedule(String rowId, String id) {
        Schedule schedule = NewElements.schedule(id, Plans.march(10, 12));
        schedule.setId(id);
        ItemEdits.add(document, row(rowId), schedule);
    }

    void link(String from, String to) {
        ItemEdits.link(document, NewElements.link(schedule(from), schedule(to)));
    }

    void nest(String id, String parentId) {
        RowEdits.move(document, List.of(row(id)), row(parentId), null);
    }

    void delete(String id) {
        ElementEdits.delete(document, List.of(document.index().require(id)));
    }

    CompletableFuture<Void> receipt() {
        return session.durable(document.lastChange());
    }

    @Override
    public void changed(Delta delta) {
        deltas.add(delta);
    }

    @Override
    public void committed(Commit commit) {
        changes.add(commit.change().id());
        onCommit.accept(commit);
    }

    @Override
    public void received(Change change) {
        received.add(change);
    }

    @Override
    public void noticed(String sentence) {
        notices.add(sentence);
    }
}
