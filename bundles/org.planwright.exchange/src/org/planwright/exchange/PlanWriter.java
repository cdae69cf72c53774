package org.planwright.exchange;

import java.io.IOException;
import java.io.OutputStream;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;

/** Writes one format. */
public interface PlanWriter {
    /**
     * Leaves the stream open.
     *
     * @param mode that of the plan's own file, for formats that state it
     */
    void write(Plan plan, Mode mode, OutputStream out) throws IOException;
}
