package org.planwright.exchange;

import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.model.Plan;

/** Writes one format. */
public interface PlanWriter {
    /**
     * Only reads the plan, and leaves the stream open.
     *
     * @throws Refusal if the format cannot hold the plan
     * @throws OperationCanceledException if the monitor asks for that
     */
    void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException;
}
