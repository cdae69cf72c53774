package org.planwright.exchange.mpxj;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.ProjectDateFormat;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.ProjectTimeFormat;
import org.mpxj.mpx.MPXWriter;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.exchange.decoding.TextOutput;
import org.planwright.model.Plan;

/** Writes MPX in English. Texts pass through MPXJ as escapes, because it drops line breaks and knows few code pages. */
public final class MpxWriter implements PlanWriter {
    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        ProjectFile project = new ProjectExport(
                        plan,
                        text -> MpxEscapes.escape(
                                text.replace('\n', MpxEscapes.LINE_BREAK).replace("\r", ""),
                                letter -> letter >= ' ' && letter < 0x7F),
                        monitor)
                .run();
        ProjectProperties properties = project.getProjectProperties();
        properties.setDateFormat(ProjectDateFormat.DD_MMMMM_YYYY_HH_MM);
        properties.setDateOrder(org.mpxj.DateOrder.DMY);
        properties.setTimeFormat(ProjectTimeFormat.TWENTY_FOUR_HOUR);
        MPXWriter writer = new MPXWriter();
        writer.setLocale(Locale.ENGLISH);
        writer.setUseLocaleDefaults(false);
        ByteArrayOutputStream escaped = new ByteArrayOutputStream();
        writer.write(project, escaped);
        String text = MpxEscapes.restore(escaped.toString(CodePages.WESTERN));
        Charset usual = CodePages.WESTERN.newEncoder().canEncode(text) ? CodePages.WESTERN : StandardCharsets.UTF_8;
        try (Writer encoded =
                new TextOutput(out, Optional.ofNullable(options.encoding()).orElse(usual))) {
            encoded.write(text);
        }
    }
}
