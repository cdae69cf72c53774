package org.planwright.storage.tests;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.lock.HiddenFolder;
import org.planwright.storage.session.PlanFiles;

/** A share on which any operation can fail or stall, and whose rename over a file is not atomic and can be refused. */
final class FaultyShare extends MemoryDisk {
    /** Takes one safeguard away, to show that the simulation would notice its absence. */
    enum Sabotage {
        NONE,
        /** Nothing stands between a paused writer and the file. */
        LOSE_PROMISES,
        /** No note says where a write may have gone astray. */
        HIDE_STRAY_WRITES,
        /** A new hidden folder passes for an old one, so the plan is not copied away from earlier writers. */
        KEEP_OLD_HANDLES,
        /** A rename of the plan leaves no sign in the listing of its folder. */
        HIDE_NEW_NAMES
    }

    private static final String SUCCESSOR = "successor";

    private final Random random;
    private final Sabotage sabotage;
    private final StringBuilder trace = new StringBuilder();
    private Path plan = Path.of("/shop.pwplan").toAbsolutePath();
    private boolean faulty;

    /** Who has a new file ready and has not yet let go of the lock. */
    private @Nullable Activity installer;

    /** Whether somebody has taken the plan away from under the new file that is being made for it. */
    private boolean planTaken;

    FaultyShare(Random random, Sabotage sabotage) {
        this.random = random;
        this.sabotage = sabotage;
    }

    static Path hiddenFolder(Path plan) {
        return plan.resolveSibling("." + plan.getFileName() + ".d");
    }

    /** Its present name. */
    Path plan() {
        return plan;
    }

    void renamePlan(String name) throws IOException {
        super.rename(plan, plan.resolveSibling(name));
        plan = plan.resolveSibling(name);
        planTaken = true;
    }

    void removePlan() throws IOException {
        remove(plan);
        planTaken = true;
    }

    boolean hasSuccessor() throws IOException {
        return new HiddenFolder(plan, this).successor().isPresent();
    }

    boolean hasAbandonedSuccessor() throws IOException {
        return hasSuccessor() && !isInstalling();
    }

    private boolean isInstalling() {
        return installer != null && installer == Activity.current();
    }

    void setFaulty(boolean now) {
        faulty = now;
    }

    /** The first letter of each operation so far. */
    String trace() {
        return trace.toString();
    }

    /** To be called before each operation. */
    void disturb(String operation) throws IOException {
        trace.append(operation.charAt(0));
        if (happens(150)) {
            throw new IOException("Input/output error");
        }
        if (happens("write".equals(operation) ? 10 : 40)) {
            Activity.suspend();
        }
    }

    /** Whoever is about to put a new file in the place of a plan that has gone meets no second fault meanwhile. */
    boolean sparesCaller() {
        return planTaken && isInstalling();
    }

    boolean happens(int oneIn) {
        return faulty && !sparesCaller() && random.nextInt(oneIn) == 0;
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        return sabotage == Sabotage.HIDE_NEW_NAMES && folder.equals(plan.getParent()) ? List.of() : super.list(folder);
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        if (sabotage == Sabotage.HIDE_STRAY_WRITES
                && folder.getFileName().toString().startsWith("stray-")) {
            return;
        }
        super.createFolder(folder);
        if (sabotage == Sabotage.KEEP_OLD_HANDLES && folder.equals(hiddenFolder(plan))) {
            super.createFolder(folder.resolve("sole"));
        }
        loseTheAnswer();
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        String name = to.getFileName().toString();
        if (sabotage == Sabotage.LOSE_PROMISES && name.startsWith("write-")) {
            delete(from);
            return;
        }
        if (happens(12)) {
            throw new FileSystemException(to.toString(), null, "Device or resource busy");
        }
        if (to.toString().endsWith(PlanFiles.EXTENSION) && happens(2)) {
            read(from).close();
            delete(to);
            Activity.suspend();
            loseTheAnswer();
            if (happens(3)) {
                throw new IOException("Connection reset");
            }
        }
        super.rename(from, to);
        if (SUCCESSOR.equals(name)) {
            installer = Activity.current();
            planTaken = !to.startsWith(hiddenFolder(plan)) || !exists(plan);
        } else if (from.endsWith("lock") && isInstalling()) {
            installer = null;
        }
        loseTheAnswer();
    }

    private void loseTheAnswer() throws IOException {
        if (happens(100)) {
            throw new IOException("Connection timed out");
        }
    }
}
