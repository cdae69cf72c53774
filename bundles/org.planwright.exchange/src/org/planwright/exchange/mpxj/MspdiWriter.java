package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.ProjectFile;
import org.mpxj.mspdi.MSPDIWriter;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.model.Plan;

/** Writes MS Project XML. */
public final class MspdiWriter implements PlanWriter {
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]");

    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        ProjectFile project =
                new ProjectExport(plan, text -> NOT_XML.matcher(text).replaceAll("\uFFFD"), monitor).run();
        new MSPDIWriter().write(project, out);
    }
}
