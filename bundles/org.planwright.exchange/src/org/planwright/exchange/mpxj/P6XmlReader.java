package org.planwright.exchange.mpxj;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.primavera.PrimaveraPMFileReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.decoding.TextFile;

/** The XML of Primavera P6. */
public final class P6XmlReader extends MpxjReader {
    @Override
    Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException {
        TextFile text = XmlSkim.decode(file, options, assembly);
        XmlSkim skim = new Skim();
        skim.run(text, monitor);
        PrimaveraPMFileReader reader = new PrimaveraPMFileReader();
        reader.addProjectListener(stopper(monitor));
        try (InputStream in = skim.forLibrary(text, monitor)) {
            List<ProjectFile> all = reader.readAll(new BufferedInputStream(in));
            List<ProjectFile> baselines =
                    all.stream().flatMap(each -> each.getBaselines().stream()).toList();
            return Primavera.first(
                    all.stream().filter(each -> !baselines.contains(each)).toList(), skim.census, assembly);
        }
    }

    private static final class Skim extends XmlSkim {
        @Override
        void closed(String name, String text) {
            if (isIn("Project") && name.equals("Activity")) {
                census.task(1);
            } else if (isIn("Project") && name.equals("Relationship")) {
                census.links(1);
            } else if (isIn("Activity") && name.endsWith("Date")) {
                checkTime(name, text);
            }
        }
    }
}
