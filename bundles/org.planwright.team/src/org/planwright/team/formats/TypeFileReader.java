package org.planwright.team.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.model.values.Colour;
import org.planwright.team.agenda.Teams;
import org.planwright.team.text.Messages;

/** Reads categories: a name, a tab, and red, green and blue in decimal. */
public final class TypeFileReader extends BoardReader {
    private static final Pattern RGB =
            Pattern.compile("\"?(\\d{1,3})\\s*[,\\t]\\s*(\\d{1,3})\\s*[,\\t]\\s*(\\d{1,3})\"?\\s*");

    /** Commas are no separators here. */
    @Override
    void split(TextFile text, IProgressMonitor monitor, Consumer<Line> reader) throws IOException {
        try (BufferedReader in = new BufferedReader(text.text(TextFile.LONGEST_LINE, monitor))) {
            int number = 1;
            for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
                if (!line.isBlank()) {
                    reader.accept(new Line(number, List.of(line.split("\t", 2))));
                }
            }
        }
    }

    @Override
    boolean read(Line line) {
        Matcher parts = RGB.matcher(plain(line.field(1)));
        int[] channels = parts.matches()
                ? IntStream.rangeClosed(1, 3)
                        .map(group -> Integer.parseInt(parts.group(group)))
                        .filter(value -> value <= 255)
                        .toArray()
                : new int[0];
        if (channels.length != 3 || line.field(0).isEmpty()) {
            throw new Refusal(Messages.get("import.type"));
        }
        Teams.ensure(plan)
                .getCategories()
                .add(Teams.category(
                        line.field(0).replaceFirst("^\"(.*)\"$", "$1"),
                        Colour.of(channels[0], channels[1], channels[2])));
        return true;
    }

    @Override
    String summary(int lines) {
        return Messages.get("import.categories", lines);
    }
}
