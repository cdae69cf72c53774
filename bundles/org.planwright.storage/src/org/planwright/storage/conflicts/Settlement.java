package org.planwright.storage.conflicts;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.planwright.core.change.Operation;
import org.planwright.core.document.ChangeEdits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.model.Conflict;
import org.planwright.storage.format.ChangeReader;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.text.Messages;

/** Settles conflicts. Anybody can, and each settlement is an ordinary edit that can be undone. */
public final class Settlement {
    private Settlement() {}

    /** Lets the plan stand as it is, and forgets the edits that lost. */
    public static void keep(PlanDocument document, Collection<Conflict> conflicts) {
        document.edit(Messages.get("settle.keep", conflicts.size()), () -> Trees.detach(conflicts));
    }

    /**
     * Brings back the edit that lost.
     *
     * @throws Refusal if that is no longer possible; the conflict then stays
     */
    public static void restore(PlanDocument document, Conflict conflict) {
        List<Operation> operations =
                restoring(conflict).orElseThrow(() -> new Refusal(Messages.get("settle.unreadable")));
        String label = Messages.get("settle.restore", conflict.getLabel());
        document.edit(label, () -> {
            ChangeEdits.impose(document, label, operations);
            Trees.detach(List.of(conflict));
        });
    }

    /** Empty if they name a part of the model that is not installed here. */
    static Optional<List<Operation>> restoring(Conflict conflict) {
        try {
            return Optional.of(ChangeReader.operations(conflict.getOperations()));
        } catch (FormatException unreadable) {
            return Optional.empty();
        }
    }
}
