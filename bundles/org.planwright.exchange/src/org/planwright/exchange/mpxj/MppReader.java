package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.MPXJException;
import org.mpxj.mpp.MPPReader;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.text.Messages;

/** MS Project's own binary files, from Project 98 on. */
public final class MppReader extends MpxjReader {
    @Override
    Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException {
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            String format = Objects.requireNonNullElse(MPPReader.getFileFormat(container), "");
            if (!format.startsWith("MSProject.")) {
                throw new Refusal(Messages.get("mpp.otherOfficeFile"));
            }
            if (format.endsWith("MPP4")) {
                throw new Refusal(Messages.get("mpp.tooOld"));
            }
            MPPReader reader = new MPPReader();
            reader.setReadPresentationData(false);
            reader.addProjectListener(stopper(monitor));
            return new Project(reader.read(container));
        } catch (MPXJException e) {
            if (String.valueOf(e.getMessage()).startsWith(MPXJException.PASSWORD_PROTECTED)) {
                throw new Refusal(Messages.get("mpp.password"), e);
            }
            throw e;
        }
    }
}
