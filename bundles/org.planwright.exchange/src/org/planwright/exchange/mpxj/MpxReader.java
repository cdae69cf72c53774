package org.planwright.exchange.mpxj;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.mpxj.CodePage;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.listener.DefaultProjectListener;
import org.mpxj.mpx.MPXReader;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;

/** MS Project's old text format. Its keywords are in the language of the program that wrote it, and it names none. */
public final class MpxReader extends MpxjReader {
    private static final Pattern HEADER_CODE_PAGE = Pattern.compile("[^\r\n]*\\W(\\w+)\\W*?[\r\n]");
    private static final Pattern FAILED_LINE = Pattern.compile("failed at line (\\d+)");
    private static final Pattern QUOTED = Pattern.compile("'(.*)'");

    @Override
    Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor) throws IOException {
        TextFile text = TextFile.of(file, options.encoding(), MpxReader::declaredEncoding);
        assembly.decodedFrom(text);
        MpxSkim skim = MpxSkim.run(text, monitor);
        List<Task> inFileOrder = new ArrayList<>();
        ProjectFile project = readInAnyLanguage(text, skim, inFileOrder, monitor);
        for (int i = 0; i < inFileOrder.size(); i++) {
            MpxSkim.TaskLine raw = skim.tasks().get(i);
            checkDay(raw.line(), raw.start(), inFileOrder.get(i).getStart());
            checkDay(raw.line(), raw.finish(), inFileOrder.get(i).getFinish());
        }
        assembly.lose(
                ImportLoss.LOOSE_LINK, skim.linkCount() - project.getRelations().size());
        boolean datesOnly = inFileOrder.stream()
                .flatMap(task -> Stream.of(task.getStart(), task.getFinish()))
                .allMatch(time -> time == null || time.toLocalTime().equals(LocalTime.MIDNIGHT));
        return new Project(project, datesOnly, MpxEscapes::restoreLines, Project.Extras.NONE);
    }

    private static Charset declaredEncoding(String start) {
        Matcher header = HEADER_CODE_PAGE.matcher(start);
        String name = header.lookingAt() ? header.group(1) : "";
        return CodePages.named("cp" + name)
                .orElseGet(() -> CodePage.getInstance(name).getCharset());
    }

    private static ProjectFile readInAnyLanguage(
            TextFile text, MpxSkim skim, List<Task> inFileOrder, IProgressMonitor monitor) throws IOException {
        List<MPXJException> failures = new ArrayList<>();
        for (Locale language : skim.languages()) {
            inFileOrder.clear();
            MPXReader reader = new MPXReader();
            reader.setLocale(language);
            reader.setIgnoreTextModels(skim.isNumbered());
            reader.addProjectListener(stopper(monitor));
            reader.addProjectListener(new DefaultProjectListener() {
                @Override
                public void taskRead(Task task) {
                    inFileOrder.add(task);
                }
            });
            try {
                return reader.read(recode(text, skim.delimiter(), language, monitor));
            } catch (MPXJException e) {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
                failures.add(e);
            }
        }
        // The language that came furthest is most likely the file's own.
        throw explain(Collections.max(failures, Comparator.comparingInt(MpxReader::failedLine)), skim);
    }

    /** The same lines in the code page that has the language's keywords. */
    private static InputStream recode(TextFile text, char delimiter, Locale language, IProgressMonitor monitor)
            throws IOException {
        CodePage codePage = switch (language.getLanguage()) {
            case "ru" -> CodePage.RU;
            case "zh" -> CodePage.ZH;
            default -> CodePage.ANSI;
        };
        CharsetEncoder encoder = codePage.getCharset().newEncoder();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String header = String.join(String.valueOf(delimiter), "MPX", "Project", "4.0", codePage + "\n");
        out.writeBytes(MpxEscapes.encode(header, encoder));
        try (BufferedReader in = new BufferedReader(text.text(TextFile.LONGEST_LINE, monitor))) {
            in.lines().skip(1).forEach(line -> out.writeBytes(MpxEscapes.encode(line.stripTrailing() + "\n", encoder)));
        }
        return new ByteArrayInputStream(out.toByteArray());
    }

    private static int failedLine(MPXJException failure) {
        Matcher line = FAILED_LINE.matcher(String.valueOf(failure.getMessage()));
        return line.find() ? Integer.parseInt(line.group(1)) : 1;
    }

    /** MPXJ reads the lists of predecessors after the last line. */
    private static Refusal explain(MPXJException failure, MpxSkim skim) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        int line = failedLine(failure);
        if (line > skim.lineCount()) {
            Matcher entry = QUOTED.matcher(String.valueOf(cause.getMessage()));
            return new Refusal(
                    entry.find()
                            ? Messages.get("mpx.badPredecessor", Names.quoted(MpxEscapes.restore(entry.group(1))))
                            : Messages.get("mpx.badLag"),
                    failure);
        }
        String problem = cause instanceof DateTimeParseException date
                ? Messages.get("mpx.badDate", Names.quoted(MpxEscapes.restore(date.getParsedString())))
                : Messages.get("mpx.badValue");
        return new Refusal(Messages.get("place.line", line, problem), failure);
    }

    /** MPXJ takes 31 February for the last day of that month. */
    private static void checkDay(int line, String written, @Nullable LocalDateTime read) {
        if (read != null
                && !written.isEmpty()
                && read.getDayOfMonth() == read.toLocalDate().lengthOfMonth()
                && !List.of(written.split("\\D+")).contains(String.valueOf(read.getDayOfMonth()))) {
            throw new Refusal(Messages.get("place.line", line, Messages.get("mpx.badDate", Names.quoted(written))));
        }
    }
}
