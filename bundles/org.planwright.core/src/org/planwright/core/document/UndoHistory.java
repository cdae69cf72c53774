package org.planwright.core.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Operation;

/** The steps that this document's own user can undo and redo. */
public final class UndoHistory {
    /** Steps are as small as their changes, so many can be kept. */
    static final int DEPTH = 10_000;

    private final Deque<Step> undoable = new ArrayDeque<>();
    private final Deque<Step> redoable = new ArrayDeque<>();
    private long lastNumber;
    private long oldestPosition;

    /** The operations are those that were last applied for this step, so their inverse leads back. */
    record Step(long number, String label, ChangeId change, List<Operation> operations) {}

    UndoHistory() {}

    /** The label of the step that undo would take back. */
    public Optional<String> undoLabel() {
        return Optional.ofNullable(undoable.peek()).map(Step::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(redoable.peek()).map(Step::label);
    }

    /** The same number whenever undo and redo have led back to the same state: a plan is dirty when it differs. */
    public long position() {
        Step top = undoable.peek();
        return top == null ? oldestPosition : top.number();
    }

    /**
     * Says what a change of this document came to once it was merged with those of others, so that undo takes back just
     * that. A change that came to nothing is no step any more.
     */
    public void amend(ChangeId change, List<Operation> operations) {
        for (Deque<Step> steps : List.of(undoable, redoable)) {
            Deque<Step> later = new ArrayDeque<>();
            while (!steps.isEmpty() && steps.getFirst().change().counter() >= change.counter()) {
                Step step = steps.pop();
                if (!step.change().equals(change)) {
                    later.push(step);
                } else if (!operations.isEmpty()) {
                    later.push(new Step(step.number(), step.label(), change, operations));
                }
            }
            later.forEach(steps::push);
        }
    }

    void push(Change change) {
        redoable.clear();
        undoable.push(new Step(++lastNumber, change.label(), change.id(), change.operations()));
        if (undoable.size() > DEPTH) {
            oldestPosition = undoable.removeLast().number();
        }
    }

    Optional<Step> next(Commit.Kind direction) {
        return Optional.ofNullable((direction == Commit.Kind.UNDO ? undoable : redoable).peek());
    }

    /** Moves the next step to the other side, with the change that took it there. */
    void travelled(Commit.Kind direction, Change change) {
        boolean undone = direction == Commit.Kind.UNDO;
        Step step = (undone ? undoable : redoable).pop();
        (undone ? redoable : undoable).push(new Step(step.number(), step.label(), change.id(), change.operations()));
    }
}
