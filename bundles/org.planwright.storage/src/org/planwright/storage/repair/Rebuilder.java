package org.planwright.storage.repair;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.change.Change;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Value;
import org.planwright.core.document.Fit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.model.Plan;
import org.planwright.model.PlanFactory;
import org.planwright.model.PlanPackage;
import org.planwright.storage.format.Remains;
import org.planwright.storage.text.Messages;

/** Builds a plan that keeps every rule out of the remains of a file, leaving out as little as it can. */
final class Rebuilder {
    private final PlanDocument document;
    private final Consumer<String> losses;
    private final IProgressMonitor monitor;

    private Rebuilder(PlanDocument document, Consumer<String> losses, IProgressMonitor monitor) {
        this.document = document;
        this.losses = losses;
        this.monitor = monitor;
    }

    static Plan rebuild(Remains remains, Consumer<String> losses, IProgressMonitor monitor) {
        Plan plan = PlanFactory.eINSTANCE.createPlan();
        plan.setId(remains.planId());
        Rebuilder rebuilder = new Rebuilder(new PlanDocument(plan, "", ProductClock.INSTANCE), losses, monitor);
        rebuilder.apply(remains.snapshot(), rebuilder::reportElement);
        for (Change change : remains.records()) {
            rebuilder.apply(
                    change.operations(),
                    (operation, reason) -> losses.accept(Messages.get(
                            "repair.change", change.label(), change.author(), rebuilder.name(operation), reason)));
        }
        return rebuilder.document.release();
    }

    private void reportElement(Operation operation, String reason) {
        losses.accept(Messages.get("repair.element", name(operation), reason));
    }

    /** Halves what breaks a rule until the operations at fault are alone. */
    private void apply(List<Operation> operations, BiConsumer<Operation, String> leftOut) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        try {
            Fit fit = Fit.overriding(operations, document.index());
            document.replayChecked(fit.operations());
            fit.dropped().forEach(operation -> leftOut.accept(operation, Messages.get("repair.needsLost")));
        } catch (Refusal broken) {
            if (operations.size() > 1) {
                apply(operations.subList(0, operations.size() / 2), leftOut);
                apply(operations.subList(operations.size() / 2, operations.size()), leftOut);
            } else if (!keepWithoutOneField(operations.get(0), leftOut, broken)) {
                leftOut.accept(operations.get(0), broken.getMessage());
            }
        }
    }

    /** One impossible value, such as the height of a row, must not cost the element and all that it holds. */
    private boolean keepWithoutOneField(Operation operation, BiConsumer<Operation, String> leftOut, Refusal broken) {
        if (operation instanceof Operation.Create create && create.type() != PlanPackage.Literals.LINK) {
            for (Field field : create.fields()) {
                List<Field> others =
                        create.fields().stream().filter(each -> each != field).toList();
                if (document.index().find(create.elementId()).isEmpty()
                        && holds(new Operation.Create(create.elementId(), create.type(), create.place(), others))) {
                    leftOut.accept(
                            new Operation.Update(create.elementId(), field.feature(), Value.DEFAULT, field.value()),
                            broken.getMessage());
                    return true;
                }
            }
        }
        return false;
    }

    private boolean holds(Operation operation) {
        try {
            document.replayChecked(List.of(operation));
            return true;
        } catch (Refusal stillBroken) {
            return false;
        }
    }

    private String name(String id) {
        return document.index().find(id).map(Names::of).orElse(Names.quoted(id));
    }

    /** A link has no name but its ends. */
    private Optional<String> targets(Operation.Create create) {
        return create.fields().stream()
                .filter(field -> field.feature() instanceof EReference)
                .flatMap(field -> field.value().literals().stream())
                .map(this::name)
                .reduce((from, to) -> Messages.get("repair.ends", from, to));
    }

    private String name(Operation operation) {
        String id = name(operation.elementId());
        if (operation instanceof Operation.Create create) {
            String text = create.fields().stream()
                    .filter(field -> field.feature().getEType() == EcorePackage.Literals.ESTRING)
                    .flatMap(field -> field.value().literals().stream())
                    .findFirst()
                    .map(Names::quoted)
                    .orElseGet(() -> targets(create).orElse(id));
            return Messages.get("repair.theElement", create.type().getName().toLowerCase(Locale.ROOT), text);
        }
        return Messages.get(
                "repair.theField",
                operation instanceof Operation.Update update
                        ? Names.ofField(update.feature())
                        : Messages.get("compare.place"),
                id);
    }
}
