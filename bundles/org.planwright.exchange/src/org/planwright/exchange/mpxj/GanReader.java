package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.ganttproject.GanttProjectReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;

/** GanttProject's files. */
public final class GanReader extends MpxjReader {
    @Override
    Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException {
        GanttProjectSkim skim = new GanttProjectSkim();
        ProjectFile project =
                read(XmlSkim.decode(file, options, assembly), skim, new GanttProjectReader(), assembly, monitor);
        assembly.lose(ImportLoss.FURTHER_BASELINE, skim.baselinesLeftOut());
        return new Project(project, false, UnaryOperator.identity(), skim.extras());
    }
}
