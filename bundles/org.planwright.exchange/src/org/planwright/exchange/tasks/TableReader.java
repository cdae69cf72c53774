package org.planwright.exchange.tasks;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.TableSource;
import org.planwright.exchange.table.TaskTable;

/** Reads a format that holds a table of tasks. */
public abstract class TableReader implements TableSource {
    @Override
    public final Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        return plan(file, table(file, options, progress.split(1)), options, progress.split(1));
    }

    /** @throws Refusal with the place and the cause */
    public static Imported plan(Path file, TaskTable table, ReadOptions options, IProgressMonitor monitor) {
        Imported imported = TableImport.run(table, options, monitor);
        imported.plan().setTitle(Formats.titleOf(file));
        return imported;
    }
}
