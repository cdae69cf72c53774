package org.planwright.core.document;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Ids;
import org.planwright.core.change.Operation;
import org.planwright.core.words.Messages;
import org.planwright.model.Element;
import org.planwright.model.Plan;

/**
 * One open plan: the model, the only way to change it, and its undo history.
 *
 * <p>A document belongs to one thread at a time. Changing its model outside {@link #edit} is an error. Undo and merging
 * bring deleted elements back as new objects, so hold on to ids, not to elements.
 */
public final class PlanDocument {
    private final Plan plan;
    private final Clock clock;
    private final String writer = Ids.random();
    private final ElementIndex index;
    private final Derived derived;
    private final UndoHistory history = new UndoHistory();
    private final List<Rule> rules = new ArrayList<>(Invariants.all());
    private final List<PlanListener> listeners = new CopyOnWriteArrayList<>();
    private final Observer observer = new Observer();
    private final AtomicReference<Keeper> keeper = new AtomicReference<>(() -> {});
    private final String author;
    private long counter;
    private @Nullable Transaction running;
    private @Nullable Sequence sequence;
    private boolean rollingBack;

    /** Whether changes of others have come after one of this document, so that a step may no longer fit. */
    private boolean overtaken;

    private volatile @Nullable String lockReason;
    private volatile @Nullable String readOnlyReason;

    /**
     * Takes over a plan, which nobody else may change from now on.
     *
     * @throws Refusal if the plan breaks a rule or a limit
     */
    public PlanDocument(Plan plan, String author, Clock clock) {
        this.plan = plan;
        this.author = author;
        this.clock = clock;
        derived = new Derived(plan);
        List<Element> all = elementsOf(plan);
        this.index = checkedIndex(all);
        all.forEach(element -> element.eAdapters().add(observer));
    }

    /**
     * Checks a plan without taking it over. Elements without an id get one.
     *
     * @throws Refusal if the plan breaks a rule or a limit
     */
    public static void check(Plan plan) {
        checkedIndex(elementsOf(plan));
    }

    private static List<Element> elementsOf(Plan plan) {
        List<Element> all = new ArrayList<>();
        Trees.walk(plan, all::add);
        return all;
    }

    private static ElementIndex checkedIndex(List<Element> all) {
        Limits.checkElements(all.size());
        ElementIndex index = new ElementIndex(all.size());
        for (Element element : all) {
            if (element.getId() == null) {
                element.setId(Ids.random());
            }
            index.add(element);
            index.addReferences(element);
        }
        Invariants.all().forEach(rule -> rule.check(all, index));
        return index;
    }

    /** Gives the plan back, free to be changed or taken over. The document must not be used again. */
    public Plan release() {
        Trees.walk(plan, element -> element.eAdapters().remove(observer));
        return plan;
    }

    /** The id of the last change that was made here. Its counter is 0 before the first. */
    public ChangeId lastChange() {
        return new ChangeId(writer, counter);
    }

    public Plan plan() {
        return plan;
    }

    public ElementIndex index() {
        return index;
    }

    /** Like the index, they show the state before a transaction while it runs. */
    public Calendars calendars() {
        return derived.calendars();
    }

    public RowNumbers rowNumbers() {
        return derived.rowNumbers();
    }

    public UndoHistory history() {
        return history;
    }

    public String author() {
        return author;
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    public void addRule(Rule rule) {
        rules.add(rule);
    }

    public void addListener(PlanListener listener) {
        listeners.add(listener);
    }

    public void removeListener(PlanListener listener) {
        listeners.remove(listener);
    }

    /** Refuses edits, undo and redo with the given reason, such as while another thread saves. Null ends that. */
    public void lock(@Nullable String reason) {
        lockReason = reason;
    }

    public boolean isLocked() {
        return lockReason != null;
    }

    /** Refuses edits, undo and redo like {@link #lock}, but changes of others still arrive. Null ends that. */
    public void setReadOnly(@Nullable String reason) {
        readOnlyReason = reason;
    }

    /** What keeps a document in a file. */
    @FunctionalInterface
    public interface Keeper {
        /** Another keeper has taken over. */
        void dismiss();
    }

    /** A document is kept in one file at a time. This dismisses the keeper that it had. */
    public void handTo(Keeper next) {
        keeper.getAndSet(next).dismiss();
    }

    public Keeper keeper() {
        return keeper.get();
    }

    /** Passes a change that was replayed on to {@link PlanListener#received}. */
    public void announce(Change change) {
        listeners.forEach(listener -> listener.received(change));
    }

    /** Passes a sentence on to {@link PlanListener#noticed}. */
    public void notice(String sentence) {
        listeners.forEach(listener -> listener.noticed(sentence));
    }

    /**
     * Runs the body as one change and one undo step. An edit inside an edit joins it, and one that changes nothing
     * leaves no step. If the body throws or a rule refuses, the plan is as it was.
     */
    public void edit(String label, Runnable body) {
        edit(label, body, calendars());
    }

    /** Nothing follows by itself, even in an automatic plan: the body has the dates that it wants. */
    public void editExactly(String label, Runnable body) {
        edit(label, body, null);
    }

    private void edit(String label, Runnable body, @Nullable Calendars following) {
        if (running != null) {
            body.run();
            return;
        }
        requireEditable();
        Transaction.Result result = transact(body, rules, following);
        if (!result.operations().isEmpty()) {
            Change change = change(label, result);
            history.push(change);
            publish(result.delta(), new Commit(change, Commit.Kind.EDIT, null));
        }
    }

    /**
     * Takes back the last step, as a new change, but for what others have since built on. False if there is none.
     *
     * @throws Refusal if the changes of others have made the step impossible; it is dropped, so that the next can go
     */
    public boolean undo() {
        return travel(Commit.Kind.UNDO);
    }

    public boolean redo() {
        return travel(Commit.Kind.REDO);
    }

    private boolean travel(Commit.Kind direction) {
        requireEditable();
        Optional<UndoHistory.Step> next = history.next(direction);
        if (next.isEmpty()) {
            return false;
        }
        UndoHistory.Step step = next.get();
        String label = Messages.get(direction == Commit.Kind.UNDO ? "change.undo" : "change.redo", step.label());
        Fit fit = Fit.yielding(Operation.inverse(step.operations()), index);
        Transaction.Result result;
        try {
            result = transact(() -> Applier.apply(fit.operations(), index, Map.of()), rules, null);
        } catch (Refusal broken) {
            throw overtaken ? skip(step, Messages.get("undo.impossible", label, broken.getMessage())) : broken;
        }
        if (result.operations().isEmpty()) {
            throw skip(step, Messages.get("undo.nothingLeft", label));
        }
        Change change = change(label, result);
        history.travelled(direction, change);
        publish(result.delta(), new Commit(change, direction, step.change()));
        if (!fit.dropped().isEmpty()) {
            notice(Messages.get("undo.partly", label));
        }
        return true;
    }

    private Refusal skip(UndoHistory.Step step, String reason) {
        history.amend(step.change(), List.of());
        return new Refusal(reason);
    }

    /**
     * Applies operations that were decided elsewhere, such as a record of the file. They are neither checked against
     * the rules nor undoable.
     *
     * @return what they did here
     * @throws Refusal if they do not fit this plan, which then is as it was
     */
    public List<Operation> replay(List<Operation> operations) {
        return replay(operations, List.of());
    }

    /** Like {@link #replay}, but the result must keep the rules. */
    public List<Operation> replayChecked(List<Operation> operations) {
        return replay(operations, rules);
    }

    /**
     * Runs several replays that listeners see as one change, at the end. An element that one of them deletes and a
     * later one creates again stays the same object.
     */
    public void replayTogether(Runnable replays) {
        Sequence together = new Sequence();
        sequence = together;
        try {
            replays.run();
        } finally {
            sequence = null;
            Delta net = together.net(index);
            listeners.forEach(listener -> listener.changed(net));
        }
    }

    private List<Operation> replay(List<Operation> operations, List<Rule> checks) {
        Sequence together = sequence;
        Map<String, Element> spares = together == null ? Map.of() : together.absent();
        Transaction.Result result = transact(() -> Applier.apply(operations, index, spares), checks, null);
        overtaken |= counter > 0;
        if (together == null) {
            listeners.forEach(listener -> listener.changed(result.delta()));
        } else {
            together.add(result.delta());
        }
        return result.operations();
    }

    /** @throws Refusal if the document is read-only or locked */
    public void requireEditable() {
        String readOnly = readOnlyReason;
        String reason = readOnly == null ? lockReason : readOnly;
        if (reason != null) {
            throw new Refusal(reason);
        }
    }

    private Transaction.Result transact(Runnable body, List<Rule> checks, @Nullable Calendars following) {
        if (running != null) {
            throw new IllegalStateException("A transaction is running");
        }
        Transaction transaction = new Transaction(plan, index);
        running = transaction;
        Transaction.Result result;
        boolean finished = false;
        try {
            body.run();
            result = transaction.finish(checks, following);
            finished = true;
        } finally {
            running = null;
            if (!finished) {
                rollBack(transaction);
            }
        }
        derived.changed(result.delta());
        result.delta().created().forEach(element -> element.eAdapters().add(observer));
        result.delta().deleted().forEach(element -> element.eAdapters().remove(observer));
        return result;
    }

    private void rollBack(Transaction transaction) {
        derived.forgetRows();
        rollingBack = true;
        try {
            transaction.rollBack();
        } finally {
            rollingBack = false;
        }
    }

    private Change change(String label, Transaction.Result result) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        return new Change(new ChangeId(writer, ++counter), author, now, label, result.operations());
    }

    private void publish(Delta delta, Commit commit) {
        try {
            listeners.forEach(listener -> listener.changed(delta));
        } finally {
            // A view that fails must not keep the change from reaching the file.
            listeners.forEach(listener -> listener.committed(commit));
        }
    }

    private final class Observer extends AdapterImpl {
        @Override
        public void notifyChanged(Notification event) {
            if (rollingBack || event.isTouch() || event.getFeature() == null) {
                return;
            }
            Transaction transaction = running;
            if (transaction == null) {
                throw new IllegalStateException("The plan was changed outside a transaction: " + event);
            }
            transaction.journal().record(event);
        }
    }
}
