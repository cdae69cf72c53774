package org.planwright.share.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.core.change.Change;
import org.planwright.model.Row;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.secrets.Password;

/**
 * Processes that edit one plan, one edit at a time each, and the faults that befall them. Everything is driven by what
 * they say, never by the clock.
 */
final class Team implements AutoCloseable {
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(2);

    private final Path folder;
    private final List<String> launcher;
    private final int haste;
    private final List<Member> members = new ArrayList<>();
    private final BlockingQueue<EditorProcess.Said> heard = new LinkedBlockingQueue<>();
    private final Set<String> acknowledged = new HashSet<>();
    private final Set<Fault> unfinished = new HashSet<>();
    private final List<Pause> pauses = new ArrayList<>();
    private int edits;
    private int quota;

    /** @param firstEdit the number of the first edit that was ordered after it began */
    private record Pause(Member member, Fault fault, int firstEdit) {}

    private final class Member {
        final String name = "editor" + members.size();
        final Path plan;
        EditorProcess process;
        int done;
        boolean busy;
        boolean unreachable;
        String holds = "";

        Member(Path plan) throws IOException {
            this.plan = plan;
            this.process = start();
        }

        EditorProcess start() throws IOException {
            List<String> arguments = Stream.of(name, plan, folder.resolve(name), folder, haste)
                    .map(String::valueOf)
                    .toList();
            return new EditorProcess(launcher, arguments, folder.resolve(name + ".log"), heard::add);
        }
    }

    /**
     * @param folder for profiles, traps and logs
     * @param haste how many times faster than real time leases run out
     */
    Team(Path folder, List<String> launcher, int haste) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.launcher = launcher;
        this.haste = haste;
    }

    void add(Path plan) throws IOException {
        members.add(new Member(plan));
    }

    void arm(Fault.Kind kind, Moment moment) throws IOException {
        Fault fault = new Fault(kind, moment);
        unfinished.add(fault);
        Files.createFile(folder.resolve(fault.name()));
    }

    /** Lets each member go on to this number of acknowledged edits. */
    void allow(int each) throws IOException {
        quota = each;
        for (Member member : members) {
            keepBusy(member);
        }
    }

    void work(int each) throws IOException, InterruptedException {
        allow(each);
        until(() -> members.stream().allMatch(member -> member.done == quota) && pauses.isEmpty());
    }

    /** Returns when all have said that they cannot reach the file. */
    void awaitOutage() throws IOException, InterruptedException {
        until(() -> members.stream().allMatch(member -> member.unreachable));
    }

    void awaitAcknowledged(int total) throws IOException, InterruptedException {
        until(() -> acknowledged.size() >= total);
    }

    private void keepBusy(Member member) throws IOException {
        if (!member.busy && member.done < quota) {
            member.busy = true;
            member.process.tell(Word.EDIT, member.name + "-" + edits++);
        }
    }

    private void until(BooleanSupplier condition) throws IOException, InterruptedException {
        while (!condition.getAsBoolean()) {
            EditorProcess.Said said = heard.poll(LONGEST_SILENCE.toSeconds(), TimeUnit.SECONDS);
            assertNotNull(said, () -> "The editors are stuck. " + logs());
            if (said.word() == Word.ACKNOWLEDGED) {
                assertTrue(acknowledged.add(said.argument()), said.argument());
                resumeThosePassedBy(Integer.parseInt(said.argument().replaceFirst(".*-", "")));
            }
            for (Member member : members) {
                if (member.process == said.speaker()) {
                    hear(member, said);
                }
            }
            keepSomebodyWriting();
        }
    }

    private void hear(Member member, EditorProcess.Said said) throws IOException {
        switch (said.word()) {
            case ACKNOWLEDGED -> {
                member.done = Math.min(quota, member.done + 1);
                member.busy = false;
                keepBusy(member);
            }
            case TRAPPED -> strike(member, Fault.named(said.argument()));
            case PROBLEM -> member.unreachable = !said.argument().isEmpty();
            case HOLDS -> member.holds = said.argument();
            default -> fail(member.name + " has ended by itself. " + logs());
        }
    }

    private void strike(Member member, Fault fault) throws IOException {
        if (fault.kind() == Fault.Kind.PAUSE) {
            member.process.signal("STOP");
            pauses.add(new Pause(member, fault, edits));
        } else {
            member.process.kill();
            member.process = member.start();
            member.busy = false;
            keepBusy(member);
            unfinished.remove(fault);
        }
    }

    /** An edit that was ordered during a pause can be acknowledged only after a takeover. */
    private void resumeThosePassedBy(int edit) throws IOException {
        for (Pause pause : List.copyOf(pauses)) {
            if (edit >= pause.firstEdit()) {
                pauses.remove(pause);
                unfinished.remove(pause.fault());
                pause.member().process.signal("CONT");
                pause.member().process.tell(Word.RESUME, "");
            }
        }
    }

    /** A pause ends only by an edit of somebody else, so one is ordered even if all have made theirs. */
    private void keepSomebodyWriting() throws IOException {
        List<Member> running = members.stream()
                .filter(member -> pauses.stream().noneMatch(pause -> pause.member() == member))
                .toList();
        if (!pauses.isEmpty() && running.stream().noneMatch(member -> member.busy)) {
            running.get(0).done--;
            keepBusy(running.get(0));
        }
    }

    /** Every fault has struck, every acknowledged edit is in the file once, and all hold the file's plan. */
    void assertNothingLost(Path file) throws IOException, InterruptedException {
        assertEquals(Set.of(), unfinished, "faults that never struck");
        // The first round writes what the outboxes of killed processes still held.
        for (int round = 0; round < 2; round++) {
            for (Member member : members) {
                member.holds = "";
                member.process.tell(Word.REPORT, "");
                until(() -> !member.holds.isEmpty());
            }
        }
        PlanCopy copy = PlanCopy.read(file, Password.NONE, new NullProgressMonitor());
        List<String> rows =
                copy.plan().getRows().stream().map(Row::getId).sorted().toList();

        assertTrue(acknowledged.size() >= quota * members.size());
        Set<String> lost = new TreeSet<>(acknowledged);
        rows.forEach(lost::remove);
        assertEquals(Set.of(), lost, "acknowledged and lost");
        assertEquals(rows, copy.history().stream().map(Change::label).sorted().toList(), "one change for each row");
        for (Member member : members) {
            assertEquals(Editor.fingerprint(copy.plan()), member.holds, member.name);
        }
    }

    private String logs() {
        StringBuilder text =
                new StringBuilder("Paused: " + pauses.stream().map(Pause::fault).toList());
        for (Member member : members) {
            text.append('\n')
                    .append(member.name)
                    .append(", after ")
                    .append(member.done)
                    .append(" edits:\n");
            try (Stream<String> lines =
                    Files.lines(folder.resolve(member.name + ".log"), StandardCharsets.ISO_8859_1)) {
                lines.distinct().forEach(line -> text.append(line).append('\n'));
            } catch (IOException unreadable) {
                text.append(unreadable);
            }
        }
        return text.toString();
    }

    @Override
    public void close() {
        members.forEach(member -> member.process.kill());
    }
}
