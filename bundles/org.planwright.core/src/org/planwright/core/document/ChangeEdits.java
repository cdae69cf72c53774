package org.planwright.core.document;

import java.util.List;
import java.util.Map;
import org.planwright.core.change.Change;
import org.planwright.core.change.Operation;
import org.planwright.core.words.Messages;

/** Edits that come as operations: a change to take back, a value that lost a conflict, a difference to accept. */
public final class ChangeEdits {
    private ChangeEdits() {}

    /**
     * Applies the operations over whatever stands there now, as one undo step.
     *
     * @throws Refusal if something that they need is gone, or the result would break a rule
     */
    public static void impose(PlanDocument document, String label, List<Operation> operations) {
        Fit fit = Fit.overriding(operations, document.index());
        if (!fit.dropped().isEmpty()) {
            throw new Refusal(Messages.get("impose.gone"));
        }
        apply(document, label, fit);
    }

    /**
     * Takes back anybody's change as a new edit, but for what has since been edited or built on.
     *
     * @return false if some of it had to stay
     * @throws Refusal if all of it has to stay, or the result would break a rule
     */
    public static boolean revert(PlanDocument document, Change change) {
        Fit fit = Fit.yielding(Operation.inverse(change.operations()), document.index());
        long before = document.history().position();
        apply(document, Messages.get("change.revert", change.label()), fit);
        if (document.history().position() == before) {
            throw new Refusal(Messages.get("revert.nothingLeft"));
        }
        return fit.dropped().isEmpty();
    }

    private static void apply(PlanDocument document, String label, Fit fit) {
        document.editExactly(label, () -> Applier.apply(fit.operations(), document.index(), Map.of()));
    }
}
