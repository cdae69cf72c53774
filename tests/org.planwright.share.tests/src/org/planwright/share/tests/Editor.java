package org.planwright.share.tests;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.storage.Access;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.session.FileSession;

/**
 * The main class of a process that edits a shared plan as it is told, through the product's own session. Its arguments
 * are its name, the plan, its profile, the folder of traps, and how many times faster than real time its leases run.
 */
public final class Editor {
    private static final IProgressMonitor QUIET = new NullProgressMonitor();

    private final ExecutorService documentThread = Executors.newSingleThreadExecutor();
    private final Semaphore resumptions = new Semaphore(0);
    private final Path traps;
    private String problem = "";

    private Editor(Path traps) {
        this.traps = traps;
    }

    public static void main(String[] arguments) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> die(failure));
        Editor editor = new Editor(Path.of(arguments[3]));
        Path plan = Path.of(arguments[1]);
        Host host = new Host(
                new TrappedDisk(plan, editor::reach),
                Clock.systemUTC(),
                hurried(Integer.parseInt(arguments[4])),
                Host.system().background());
        Access access = new Access(arguments[0], Path.of(arguments[2]), null, false);
        editor.obey(editor.open(new PlanFile(plan, host), access));
        Runtime.getRuntime().halt(0);
    }

    private static void die(Throwable failure) {
        failure.printStackTrace(System.err);
        Runtime.getRuntime().halt(1);
    }

    private static Pace hurried(int factor) {
        long start = System.nanoTime();
        return new Pace() {
            @Override
            public long nanos() {
                return (System.nanoTime() - start) * factor;
            }

            @Override
            public void pause(Duration duration) {
                Pace.SYSTEM.pause(duration);
            }
        };
    }

    private static void say(Word word, String argument) {
        System.out.println(word + " " + argument);
    }

    static String fingerprint(Plan plan) {
        return UUID.nameUUIDFromBytes(Plans.describe(plan).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** A trap is a file. Of all who reach its moment, only one can delete it. A process is in one trap at most. */
    private synchronized void reach(Moment moment) {
        for (Fault.Kind kind : Fault.Kind.values()) {
            String name = new Fault(kind, moment).name();
            if (traps.resolve(name).toFile().delete()) {
                say(Word.TRAPPED, name);
                resumptions.acquireUninterruptibly();
                return;
            }
        }
    }

    private interface FileWork<T> {
        T run() throws PlanFileException;
    }

    /** A share may be out of reach for a moment, and the test notices if that never ends. */
    private static <T> T persistently(FileWork<T> work) {
        while (true) {
            try {
                return work.run();
            } catch (PlanFileException failure) {
                System.err.println(failure.getMessage());
                Pace.SYSTEM.pause(Duration.ofMillis(100));
            }
        }
    }

    private PlanSession open(PlanFile file, Access access) {
        PlanSession session = persistently(() -> FileSession.open(file, access, documentThread, QUIET));
        session.addListener(() -> {
            String now = Objects.requireNonNullElse(session.status().problem(), "");
            if (!now.equals(problem)) {
                problem = now;
                System.err.println(now);
                say(Word.PROBLEM, now);
            }
        });
        return session;
    }

    private void obey(PlanSession session) throws IOException {
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = orders.readLine(); line != null; line = orders.readLine()) {
            String[] order = line.split(" ", 2);
            switch (Word.valueOf(order[0])) {
                case EDIT -> documentThread.execute(() -> edit(session, order[1]));
                case RESUME -> resumptions.release();
                case REPORT -> report(session);
                default -> throw new IllegalArgumentException(line);
            }
        }
    }

    /** Some edits also go for one field that everybody wants, so that there are conflicts to agree on. */
    private void edit(PlanSession session, String id) {
        PlanDocument document = session.document();
        if (document.isLocked()) {
            documentThread.execute(() -> edit(session, id));
            return;
        }
        document.edit(id, () -> {
            Row row = NewElements.row(id);
            row.setId(id);
            row.setNotes(document.plan().getNotes());
            document.plan().getRows().add(row);
            if (id.endsWith("7")) {
                document.plan().setTitle(id);
            }
        });
        session.durable(document.lastChange()).whenComplete((done, refusal) -> {
            if (refusal != null) {
                die(refusal);
            }
            say(Word.ACKNOWLEDGED, id);
        });
    }

    private void report(PlanSession session) {
        persistently(() -> {
            session.save(QUIET);
            return session;
        });
        documentThread.execute(
                () -> say(Word.HOLDS, fingerprint(session.document().plan())));
    }
}
