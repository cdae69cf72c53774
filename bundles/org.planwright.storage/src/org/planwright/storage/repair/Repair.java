package org.planwright.storage.repair;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Trees;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.format.Remains;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.session.PlanFiles;
import org.planwright.storage.text.Messages;

/** Writes all that can be saved of a damaged plan into a new file. The damaged one is only read. */
public final class Repair {
    private Repair() {}

    /**
     * What a repair did.
     *
     * @param summary one sentence on what the new file holds
     * @param losses one sentence for each thing that is lost or cannot be trusted; none if everything was saved
     */
    public record Report(String summary, List<String> losses) {
        public Report {
            losses = List.copyOf(losses);
        }
    }

    /** Whether the failure is damage, as opposed to a missing file, a newer format or a password. */
    public static boolean mayHelp(PlanFileException failure) {
        return failure.getCause() instanceof FormatException problem && problem.isDamage();
    }

    /**
     * The new file has the same mode and passwords. It replaces an existing one in one step.
     *
     * @throws PlanFileException if the file is not damaged but unreadable for another reason, or nothing is left of it
     */
    public static Report repair(Path damaged, Path out, @Nullable String password, IProgressMonitor monitor)
            throws PlanFileException {
        byte[] bytes = read(damaged, out);
        Password typed = Password.of(password);
        List<String> losses = new ArrayList<>();
        Saved saved;
        try {
            saved = save(bytes, typed, losses, monitor);
        } catch (FormatException hopeless) {
            throw hopeless.about(damaged);
        } catch (IOException failure) {
            throw Failures.reading(damaged, failure);
        }
        PlanFiles.write(out, saved.plan(), saved.header(), monitor);
        return new Report(summary(saved.plan()), losses);
    }

    private record Saved(Header header, Plan plan) {}

    private static byte[] read(Path damaged, Path out) throws PlanFileException {
        try (OpenFile file = new SystemDisk().read(damaged)) {
            if (Files.exists(out) && Files.isSameFile(damaged, out)) {
                throw new PlanFileException(out, Messages.get("repair.sameFile"));
            }
            if (file.size() > Limits.FILE_BYTES) {
                throw FormatException.tooLarge();
            }
            return file.input(0).readAllBytes();
        } catch (IOException failure) {
            throw Failures.reading(damaged, failure);
        }
    }

    private static Saved save(byte[] bytes, Password password, List<String> losses, IProgressMonitor monitor)
            throws IOException {
        try {
            PlanFileReader.Loaded sound =
                    PlanFileReader.read(new ByteArrayInputStream(bytes), "", ProductClock.INSTANCE, password);
            FileState state = sound.state();
            int end = (int) state.end().offset();
            if (!new String(bytes, end, bytes.length - end, StandardCharsets.ISO_8859_1).isBlank()) {
                losses.add(Messages.get("repair.tail", state.end().line()));
            }
            return new Saved(
                    state.successor(state.mode(), List.of()), sound.document().plan());
        } catch (FormatException problem) {
            if (!problem.isDamage()) {
                throw problem;
            }
        }
        Remains remains = Remains.of(bytes, password, losses::add);
        Plan plan = Rebuilder.rebuild(remains, losses::add, monitor);
        if (remains.snapshot().isEmpty() && plan.eContents().isEmpty()) {
            throw FormatException.unsupported(Messages.get("repair.nothingLeft"));
        }
        Header header = remains.header();
        return new Saved(
                new Header(
                        header.mode(), header.lineage(), header.history().with(remains.records()), header.protection()),
                plan);
    }

    private static String summary(Plan plan) {
        List<Element> all = new ArrayList<>();
        Trees.walk(plan, all::add);
        return Messages.get(
                "repair.summary",
                all.stream().filter(Row.class::isInstance).count(),
                all.stream().filter(Schedule.class::isInstance).count(),
                plan.getLinks().size());
    }
}
