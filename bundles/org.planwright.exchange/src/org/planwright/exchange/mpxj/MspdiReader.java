package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.MPXJException;
import org.mpxj.mspdi.MSPDIReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;

/** The XML that MS Project exchanges plans in. */
public final class MspdiReader extends MpxjReader {
    @Override
    Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException {
        return new Project(
                read(XmlSkim.decode(file, options, assembly), new MspdiSkim(), new MSPDIReader(), assembly, monitor));
    }
}
