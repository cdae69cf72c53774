package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.MPXJException;
import org.mpxj.mspdi.MSPDIReader;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;

/** ProjectLibre's files end in a copy of the plan as MS Project XML. The Java objects before it are never read. */
public final class PodReader extends MpxjReader {
    private static final String SEPARATOR = "@@@@@@@@@@ProjectLibreSeparator_MSXML@@@@@@@@@@";

    @Override
    Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException {
        TextFile xml = new TextFile(
                file, Optional.ofNullable(options.encoding()).orElse(StandardCharsets.UTF_8), startOfXml(file), false);
        return new Project(read(xml, new MspdiSkim(), new MSPDIReader(), assembly, monitor));
    }

    private static int startOfXml(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            char[] buffer = new char[1 << 16];
            String window = "";
            int position = 0;
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                window = window.substring(Math.max(0, window.length() - SEPARATOR.length()))
                        + new String(buffer, 0, count);
                position += count;
                if (window.contains(SEPARATOR)) {
                    return position - window.length() + window.indexOf(SEPARATOR) + SEPARATOR.length();
                }
            }
        }
        throw new Refusal(Messages.get("pod.noXml"));
    }
}
