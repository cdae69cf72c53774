package org.planwright.ui.exchange;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.operation.IRunnableContext;
import org.planwright.core.document.PlanDocument;
import org.planwright.model.Plan;
import org.planwright.ui.exchange.text.Messages;

/** Copies an open plan for work on another thread. */
public final class PlanCopies {
    private PlanCopies() {}

    /** The plan takes no change, not even a colleague's, while another thread copies it. */
    public static Plan of(PlanDocument document, IRunnableContext context)
            throws InvocationTargetException, InterruptedException {
        if (document.isLocked()) {
            document.requireEditable();
        }
        AtomicReference<Plan> copy = new AtomicReference<>();
        document.lock(Messages.get("export.copying"));
        try {
            context.run(true, false, monitor -> copy.set(EcoreUtil.copy(document.plan())));
        } finally {
            document.lock(null);
        }
        return copy.get();
    }
}
