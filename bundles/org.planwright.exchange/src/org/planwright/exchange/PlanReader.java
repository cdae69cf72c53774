package org.planwright.exchange;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.planwright.core.document.Refusal;

/** Reads one format. A new instance is made for each file. */
public interface PlanReader {
    /**
     * Reads a file whose start has the format's signature, and whose size is within the limit.
     *
     * @throws Refusal with a sentence that names the place and the cause; any other exception reaches the user as "the
     *     file is damaged"
     * @throws OperationCanceledException if the monitor asks for that
     */
    Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException;
}
