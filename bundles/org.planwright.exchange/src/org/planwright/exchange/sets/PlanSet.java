package org.planwright.exchange.sets;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.document.Refusal;
import org.planwright.core.whole.RelativePaths;
import org.planwright.core.words.Names;
import org.planwright.exchange.FileType;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.AtomicFile;

/** The plans of a set, in order. Its file has a line with the format's version, and then one relative path a line. */
public record PlanSet(List<Path> plans) {
    public static final String EXTENSION = "pwset";
    public static final int MOST_PLANS = 1000;

    private static final String HEADING = "Planwright plan set ";
    private static final int VERSION = 1;
    private static final Pattern FIRST_LINE = Pattern.compile("(?i)planwright\\s+plan\\s+set\\s+(\\d{1,9})");
    private static final int LONGEST_LINE = 4096;
    private static final int LARGEST_FILE = MOST_PLANS * LONGEST_LINE;

    /** @throws Refusal if there are too many */
    public PlanSet {
        if (plans.size() > MOST_PLANS) {
            throw new Refusal(Messages.get("set.tooMany", MOST_PLANS));
        }
        plans = List.copyOf(plans);
    }

    public static boolean isNamedLikeASet(Path file) {
        return new FileType("", List.of(EXTENSION)).names(file);
    }

    /** Reads only the list, not the plans. */
    public static PlanSet read(Path file, ReadOptions options, IProgressMonitor monitor) throws PlanFileException {
        try {
            if (Files.size(file) > LARGEST_FILE) {
                throw new Refusal(Messages.get("set.tooMany", MOST_PLANS));
            }
            TextFile text = TextFile.of(file, options.encoding(), start -> StandardCharsets.UTF_8);
            try (BufferedReader lines = new BufferedReader(text.text(LONGEST_LINE, monitor))) {
                return parse(file.toAbsolutePath(), lines);
            }
        } catch (Refusal bad) {
            throw new PlanFileException(file, bad.getMessage(), bad);
        } catch (IOException failure) {
            throw new PlanFileException(file, Messages.get("file.unreadable"), failure);
        }
    }

    private static PlanSet parse(Path file, BufferedReader lines) throws IOException {
        List<Path> plans = new ArrayList<>();
        boolean begun = false;
        int number = 0;
        for (String raw = lines.readLine(); raw != null; raw = lines.readLine()) {
            number++;
            String line = raw.strip();
            if (line.isEmpty() || begun && line.startsWith("#")) {
                continue;
            }
            if (begun) {
                plans.add(path(file, line, number));
            } else {
                checkVersion(line, number);
                begun = true;
            }
        }
        if (plans.isEmpty()) {
            throw new Refusal(Messages.get("set.empty"));
        }
        return new PlanSet(plans);
    }

    private static void checkVersion(String line, int number) {
        Matcher heading = FIRST_LINE.matcher(line);
        if (!heading.matches()) {
            throw new Refusal(Messages.get("set.heading", number, HEADING + VERSION));
        }
        if (Integer.parseInt(heading.group(1)) != VERSION) {
            throw new Refusal(Messages.get("set.version", heading.group(1), VERSION));
        }
    }

    /** Takes what Windows copies as a path too: backslashes, and quotation marks round it. */
    private static Path path(Path file, String line, int number) {
        try {
            return file.resolveSibling(line.replaceFirst("^\"(.+)\"$", "$1").replace('\\', '/'))
                    .normalize();
        } catch (InvalidPathException bad) {
            throw new Refusal(Messages.get("set.badPath", number, Names.quoted(line)), bad);
        }
    }

    /** Replaces the file in one step. */
    public void write(Path file) throws PlanFileException {
        StringBuilder text = new StringBuilder(HEADING + VERSION + "\n");
        for (Path plan : plans) {
            String path = RelativePaths.between(file, plan);
            if (path.matches("(?s).*[\r\n\\\\].*")) {
                throw new PlanFileException(plan, Messages.get("set.badName"));
            }
            boolean plain = path.equals(path.strip()) && !path.startsWith("#") && !path.startsWith("\"");
            text.append(plain ? path : '"' + path + '"').append('\n');
        }
        AtomicFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }
}
