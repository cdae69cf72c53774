package org.planwright.storage.outbox;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.disk.CheckedLines;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.FileStep;
import org.planwright.storage.disk.Machine;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.disk.Renames;
import org.planwright.storage.secrets.Protection;

/** The file of one outbox, and the claim by which it belongs to one live process. One thread at a time. */
final class OutboxFile {
    static final String SUFFIX = ".log";

    private final Machine machine;
    private final Disk disk;
    private final Path log;
    private final Path draft;
    private final Path owner;
    private final Path address;
    private final Path plan;
    private @Nullable Closeable claim;
    private long length;

    /** @param plan is noted beside the log whenever that is written whole */
    OutboxFile(Machine machine, Path folder, String name, Path plan) {
        this.machine = machine;
        this.disk = machine.disk();
        this.log = folder.resolve(name + SUFFIX);
        this.draft = folder.resolve(name + ".new");
        this.owner = folder.resolve(name + ".owner");
        this.address = folder.resolve(name + ".path");
        this.plan = plan;
    }

    /** Where the plan was when the log was written. Release 0.1 did not note that. */
    Optional<Path> storedPlan() {
        try (OpenFile file = disk.read(address)) {
            return CheckedLines.first(file.input(0).readAllBytes())
                    .map(line -> plan.getFileSystem().getPath(URLDecoder.decode(line, StandardCharsets.UTF_8)));
        } catch (IOException | IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** False if a live process has it. */
    boolean claim() throws IOException {
        if (claim == null) {
            machine.createPrivateFolder(log.getParent());
            claim = machine.claim(owner).orElse(null);
        }
        return claim != null;
    }

    /** A line that a crash cut off is left out. */
    List<OutboxEntry> read(Protection protection) throws IOException {
        List<OutboxEntry> entries = new ArrayList<>();
        try (OpenFile file = disk.read(log)) {
            for (byte[] line : CheckedLines.read(file.input(0).readAllBytes())) {
                byte[] plain = protection.unseal(line).orElseThrow(() -> new AccessDeniedException(log.toString()));
                entries.add(OutboxEntry.parse(new String(plain, StandardCharsets.UTF_8)));
            }
        }
        return entries;
    }

    /** Replaces the content in one step. */
    void replace(List<OutboxEntry> entries, Protection protection) throws IOException {
        if (!claim()) {
            throw new AccessDeniedException(owner.toString());
        }
        byte[] bytes = bytes(entries, protection);
        disk.overwrite(address, log, CheckedLines.of(URLEncoder.encode(plan.toString(), StandardCharsets.UTF_8)));
        disk.delete(draft);
        try (OpenFile file = disk.create(draft, log)) {
            file.write(0, ByteBuffer.wrap(bytes));
            file.force();
        }
        Renames.patiently(disk, Pace.SYSTEM, draft, log);
        disk.forceFolder(log.getParent());
        length = bytes.length;
    }

    /** Adds to what {@link #replace} wrote. */
    void append(List<OutboxEntry> entries, Protection protection) throws IOException {
        byte[] bytes = bytes(entries, protection);
        try (OpenFile file = disk.update(log)) {
            file.write(length, ByteBuffer.wrap(bytes));
            // The plan's file itself tells what was written.
            if (!entries.stream().allMatch(OutboxEntry.Written.class::isInstance)) {
                file.force();
            }
        } catch (IOException failure) {
            // A full disk takes the first lines, whose edits may now be reported as refused.
            FileStep.attempt(() -> {
                try (OpenFile file = disk.update(log)) {
                    file.write(length, ByteBuffer.allocate((int) Math.max(0, file.size() - length)));
                }
            });
            throw failure;
        }
        length += bytes.length;
    }

    private static byte[] bytes(List<OutboxEntry> entries, Protection protection) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (OutboxEntry entry : entries) {
            out.writeBytes(CheckedLines.of(protection.seal(entry.text().getBytes(StandardCharsets.UTF_8))));
        }
        return out.toByteArray();
    }

    /** Removes every trace, if it is this process's to remove. The claim's file goes last, as it guards the others. */
    void delete() {
        if (claim != null && disk.tryDelete(log)) {
            disk.tryDelete(draft);
            disk.tryDelete(address);
            disk.forceFolder(log.getParent());
            release();
            disk.tryDelete(owner);
        }
    }

    /** Leaves it to whoever opens the plan next. */
    void release() {
        Closeable held = claim;
        claim = null;
        if (held != null) {
            try {
                held.close();
            } catch (IOException endsWithTheProcess) {
                return;
            }
        }
    }
}
