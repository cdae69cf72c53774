package org.planwright.exchange.mpxj;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.LineNumberReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.MPXJException;
import org.mpxj.primavera.PrimaveraXERFileReader;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.Census;
import org.planwright.exchange.assembly.Places;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;

/** Primavera's text format: tables with tabs, in a code page that it does not name. */
public final class XerReader extends MpxjReader {
    @Override
    Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException {
        TextFile text = TextFile.of(file, options.encoding(), start -> CodePages.WESTERN);
        assembly.decodedFrom(text);
        Census census = skim(text, monitor);
        PrimaveraXERFileReader reader = new PrimaveraXERFileReader();
        reader.setCharset(text.charset());
        reader.addProjectListener(stopper(monitor));
        try (InputStream in = text.bytes(monitor)) {
            return Primavera.first(reader.readAll(new BufferedInputStream(in)), census, assembly);
        }
    }

    /** MPXJ passes over a bad date, and over a missing end. */
    private static Census skim(TextFile text, IProgressMonitor monitor) throws IOException {
        Census census = new Census();
        String table = "";
        List<String> names = List.of();
        try (LineNumberReader in = new LineNumberReader(text.text(TextFile.LONGEST_LINE, monitor))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                List<String> values = List.of(line.split("\t", -1));
                if (line.startsWith("%E")) {
                    return census;
                } else if (line.startsWith("%T\t")) {
                    table = values.get(1).strip();
                } else if (line.startsWith("%F")) {
                    names = values;
                } else if (line.startsWith("%R") && table.equals("TASK")) {
                    census.task(1);
                    checkDates(in.getLineNumber(), names, values);
                } else if (line.startsWith("%R") && table.equals("TASKPRED")) {
                    census.links(1);
                }
            }
        }
        throw new Refusal(Messages.get("xer.noEnd"));
    }

    private static void checkDates(int line, List<String> names, List<String> values) {
        Places.atLine(
                line,
                () -> IntStream.range(0, Math.min(names.size(), values.size()))
                        .filter(i -> names.get(i).endsWith("_date"))
                        .forEach(i ->
                                XmlSkim.checkTime(names.get(i), values.get(i).strip())));
    }
}
