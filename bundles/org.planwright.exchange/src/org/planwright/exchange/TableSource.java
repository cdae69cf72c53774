package org.planwright.exchange;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.exchange.table.TaskTable;

/** A reader of a format that holds a table of tasks, which the user can look at before it is imported. */
public interface TableSource extends PlanReader {
    /** Like {@link #read}, but it stops before it makes sense of the values. */
    TaskTable table(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException;
}
