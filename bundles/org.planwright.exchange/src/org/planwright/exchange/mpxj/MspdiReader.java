package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.mspdi.MSPDIReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.Census;
import org.planwright.exchange.assembly.Loss;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.exchange.decoding.TextFile;

/** The XML that MS Project exchanges plans in. */
public final class MspdiReader extends MpxjReader {
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    @Override
    Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException {
        TextFile text = TextFile.of(file, options.encoding(), MspdiReader::declaredEncoding);
        assembly.decodedFrom(text);
        Census census = MspdiSkim.run(text, monitor);

        MSPDIReader reader = new MSPDIReader();
        reader.setCharset(text.charset());
        reader.addProjectListener(stopper(monitor));
        try (InputStream in = text.bytes(monitor)) {
            ProjectFile project = reader.read(in);
            assembly.lose(
                    Loss.LOOSE_LINK, census.linkCount() - project.getRelations().size());
            return new Project(project);
        }
    }

    private static Charset declaredEncoding(String start) {
        Matcher declaration = DECLARATION.matcher(start);
        return declaration.lookingAt()
                ? CodePages.named(declaration.group(1)).orElse(StandardCharsets.UTF_8)
                : StandardCharsets.UTF_8;
    }
}
