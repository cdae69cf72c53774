package org.planwright.storage.merge;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Operation;
import org.planwright.model.Conflict;
import org.planwright.model.ConflictKind;
import org.planwright.model.PlanFactory;
import org.planwright.storage.format.ChangeWriter;

/**
 * An edit that does not stand.
 *
 * @param loser the change that it was part of
 * @param subject the operation that names the element and the field concerned
 * @param restoring what would bring it back
 */
record Loss(ConflictKind kind, Change loser, Operation subject, List<Operation> restoring) {
    /**
     * The conflict that keeps the edit. Its id is the same each time that one change is merged, so that a later change
     * can refer to it.
     */
    Conflict toConflict(ChangeId merged) {
        Conflict conflict = PlanFactory.eINSTANCE.createConflict();
        conflict.setKind(kind);
        conflict.setElementId(subject.elementId());
        if (subject instanceof Operation.Update update) {
            conflict.setField(update.feature().getName());
        }
        conflict.setAuthor(loser.author());
        conflict.setTime(loser.time());
        conflict.setLabel(loser.label());
        conflict.setOperations(ChangeWriter.write(restoring));
        String key = String.join(
                " ",
                merged.writer(),
                Long.toString(merged.counter()),
                kind.getLiteral(),
                subject.getClass().getSimpleName(),
                conflict.getField(),
                subject.elementId());
        conflict.setId(
                UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)).toString());
        return conflict;
    }
}
