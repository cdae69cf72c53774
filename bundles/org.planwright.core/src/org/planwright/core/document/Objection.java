package org.planwright.core.document;

import java.util.List;
import java.util.function.UnaryOperator;
import org.planwright.core.change.Operation;

/** A refusal that knows a lesser form of the change, for an author who is no longer there to be told. */
public final class Objection extends Refusal {
    private static final long serialVersionUID = 1L;

    private final transient UnaryOperator<List<Operation>> lessening;
    private final String outcome;

    /** @param outcome a sentence that says what the lesser form does instead */
    public Objection(String message, String outcome, UnaryOperator<List<Operation>> lessening) {
        super(message);
        this.outcome = outcome;
        this.lessening = lessening;
    }

    public List<Operation> lessened(List<Operation> operations) {
        return lessening.apply(operations);
    }

    public String outcome() {
        return outcome;
    }
}
