package org.planwright.storage.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Refusal;
import org.planwright.model.Conflict;
import org.planwright.model.Plan;
import org.planwright.model.PlanFactory;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.RealFiles;
import org.planwright.storage.disk.Stamp;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.LockedFile;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.merge.ThreeWayMerge;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.session.PlanFiles;
import org.planwright.storage.text.Messages;

/**
 * A three-way merge of plan files.
 *
 * @param base the common ancestor. It may be empty, as git has it for a file that both branches added.
 * @param ours counts as the later
 */
public record FileMerge(Path base, Path ours, Path theirs) {
    /**
     * Replaces the output in one step, which may be one of the inputs.
     *
     * @return a sentence for each conflict that the merge has added to the plan
     */
    public List<String> into(Path out, Password password, IProgressMonitor monitor) throws PlanFileException {
        PlanCopy our = PlanCopy.read(ours, password, monitor);
        PlanCopy their = PlanCopy.read(theirs, password, monitor);
        PlanCopy ancestor = Stamp.of(base).size() == 0 && RealFiles.isFile(base)
                ? emptied(our)
                : PlanCopy.read(base, password, monitor);
        Header header = header(ancestor.state(), our.state(), their.state());
        header.protection().requireEdit(ours);
        Plan merged;
        try {
            merged = ThreeWayMerge.merge(
                    ancestor.plan(),
                    new ThreeWayMerge.Copy(our.plan(), our.history()),
                    new ThreeWayMerge.Copy(their.plan(), their.history()),
                    ProductClock.INSTANCE);
        } catch (Refusal impossible) {
            boolean related = our.plan().getId().equals(ancestor.plan().getId());
            throw new PlanFileException(related ? theirs : base, impossible.getMessage(), impossible);
        }
        write(out, header, merged, our, their, monitor);
        return newConflicts(merged, our.plan(), their.plan());
    }

    private void write(Path out, Header header, Plan merged, PlanCopy our, PlanCopy their, IProgressMonitor monitor)
            throws PlanFileException {
        try {
            if (!isSameFile(out, ours) && !isSameFile(out, theirs)) {
                PlanFiles.write(out, merged, header, monitor);
                return;
            }
            // A shared plan may have got records while it was being merged.
            int read = (isSameFile(out, ours) ? our : their).state().end().checksum();
            try (LockedFile locked = new PlanFile(out, Host.system()).lock(monitor)) {
                if (!locked.endsWith(checksum -> checksum == read)) {
                    throw new PlanFileException(out, Messages.get("compare.changed"));
                }
                locked.replace(header, merged, monitor);
            }
        } catch (IOException failure) {
            throw Failures.writing(out, failure);
        }
    }

    private static boolean isSameFile(Path out, Path input) throws IOException {
        return Files.exists(out) && Files.isSameFile(out, input);
    }

    private static PlanCopy emptied(PlanCopy copy) {
        Plan empty = PlanFactory.eINSTANCE.createPlan();
        empty.setId(copy.plan().getId());
        return PlanCopy.of(empty);
    }

    /** The result descends from both, so that whoever has either open follows it. */
    private static Header header(FileState base, FileState ours, FileState theirs) {
        return new Header(
                ours.mode() == base.mode() ? theirs.mode() : ours.mode(),
                ours.lineage().joinedWith(theirs.lineage()),
                theirs.history().joinedWith(ours.history()),
                (ours.protection().hasSamePasswords(base.protection()) ? theirs : ours).protection());
    }

    private static List<String> newConflicts(Plan merged, Plan ours, Plan theirs) {
        Set<String> old = Stream.concat(ours.getConflicts().stream(), theirs.getConflicts().stream())
                .map(Conflict::getId)
                .collect(Collectors.toSet());
        return merged.getConflicts().stream()
                .filter(conflict -> !old.contains(conflict.getId()))
                .map(conflict -> Messages.get(
                        switch (conflict.getKind()) {
                            case OVERWRITTEN -> "compare.overwritten";
                            case DELETED -> "compare.deleted";
                            case REFUSED -> "compare.refused";
                        },
                        conflict.getAuthor().isEmpty()
                                ? conflict.getLabel()
                                : Messages.get("compare.by", conflict.getLabel(), conflict.getAuthor())))
                .toList();
    }
}
