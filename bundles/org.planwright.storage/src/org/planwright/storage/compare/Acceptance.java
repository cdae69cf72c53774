package org.planwright.storage.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.planwright.core.change.Operation;
import org.planwright.core.document.ChangeEdits;
import org.planwright.core.document.Fit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.PlanPackage;
import org.planwright.storage.text.Messages;

/** Applies chosen differences, having seen that they do neither more nor less than they say. */
final class Acceptance {
    private Acceptance() {}

    static void apply(PlanDocument document, List<Difference> chosen) {
        List<Operation> operations = chosen.stream()
                .flatMap(difference -> difference.operations().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        Set<Operation> impossible =
                new HashSet<>(Fit.overriding(operations, document.index()).dropped());
        Set<String> leaving = operations.stream()
                .filter(each -> each instanceof Operation.Delete || each instanceof Operation.Move)
                .map(Operation::elementId)
                .collect(Collectors.toSet());
        for (Difference difference : chosen) {
            for (Operation operation : difference.operations()) {
                if (impossible.contains(operation) && !isCellInside(operation, difference)) {
                    throw new Refusal(Messages.get("compare.needs", difference.subject()));
                }
                if (operation instanceof Operation.Delete) {
                    document.index()
                            .find(operation.elementId())
                            .ifPresent(element -> requireEmptied(element, leaving, difference));
                }
            }
        }
        operations.removeAll(impossible);
        ChangeEdits.impose(document, Messages.get("compare.accept", chosen.size()), operations);
    }

    /** A new row can do without its cell in a column that was rejected. */
    private static boolean isCellInside(Operation operation, Difference difference) {
        return operation instanceof Operation.Create create
                && create.type() == PlanPackage.Literals.CELL
                && !create.elementId().equals(difference.elementId());
    }

    private static void requireEmptied(Element removed, Set<String> leaving, Difference difference) {
        for (EObject child : removed.eContents()) {
            if (child instanceof Element kept && !leaving.contains(kept.getId())) {
                throw new Refusal(Messages.get("compare.takesAlong", difference.subject(), Names.of(kept)));
            }
        }
    }
}
