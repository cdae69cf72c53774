package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.listener.DefaultProjectListener;
import org.mpxj.listener.ProjectListener;
import org.mpxj.reader.ProjectReader;
import org.planwright.exchange.Imported;
import org.planwright.exchange.PlanReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;
import org.planwright.exchange.decoding.TextFile;

/** What all formats that MPXJ reads have in common. */
abstract class MpxjReader implements PlanReader {
    /** Has MPXJ read the file. What only the raw file shows goes straight to the assembly. */
    abstract Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException;

    @Override
    public final Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {

        try {
            SubMonitor progress = SubMonitor.convert(monitor, 5);
            Assembly assembly = new Assembly();
            Project project = load(file, options, assembly, progress.split(4));
            new Translation(project, assembly, progress.split(1)).run(file);
            return assembly.finish();
        } catch (MPXJException e) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            throw new IOException(e);
        }
    }

    /** Stops MPXJ at the next task once the monitor is cancelled. */
    static ProjectListener stopper(IProgressMonitor monitor) {
        return new DefaultProjectListener() {
            @Override
            public void taskRead(Task task) {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
            }
        };
    }

    /** Skims XML before MPXJ reads it, and counts the links that MPXJ has dropped. */
    static ProjectFile read(
            TextFile text, XmlSkim skim, ProjectReader reader, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException {
        skim.run(text, monitor);
        reader.addProjectListener(stopper(monitor));
        try (InputStream in = skim.forLibrary(text, monitor)) {
            ProjectFile project = reader.read(in);
            skim.repair(project);
            assembly.lose(
                    ImportLoss.LOOSE_LINK,
                    skim.census.linkCount() - project.getRelations().size());
            return project;
        }
    }
}
