package org.planwright.team.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.core.words.Names;
import org.planwright.exchange.Formats;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.PlanReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.decoding.TextTable;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Hours;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.text.Messages;

/** Reads one of Schedule Board's text files, line by line. They are usually in Shift_JIS. */
abstract class BoardReader implements PlanReader {
    private static final Pattern DAY = Pattern.compile("(\\d{4})(?:(\\d\\d)(\\d\\d)|[/-](\\d\\d?)[/-](\\d\\d?))");
    private static final Pattern TIME = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::00)?|\\d{1,4}");
    private static final Colour WHITE = new Colour(0xFFFFFF);

    final Plan plan = NewElements.plan("");

    private final Map<String, Row> members = new HashMap<>();
    private int count;

    /** Throws a {@link Refusal} that need not name the line. False for a line that holds nothing to count. */
    abstract boolean read(Line line);

    /** Such as "3 categories". */
    String summary(int lines) {
        return Messages.get("import.bookings", lines, members.size());
    }

    @Override
    public final Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        TextFile text = TextFile.of(file, options.encoding(), start -> Charset.forName("windows-31j"));
        plan.setTitle(Formats.titleOf(file));
        split(text, monitor, line -> {
            try {
                count += line.field(0).equals("\u001A") || !read(line) ? 0 : 1;
                Limits.checkElements(2 * count);
            } catch (Refusal bad) {
                throw new Refusal(Messages.get("import.line", line.number(), bad.getMessage()), bad);
            }
        });
        PlanDocument.check(plan);
        return new Imported(plan, new ImportReport(summary(count), text.warnings()));
    }

    void split(TextFile text, IProgressMonitor monitor, Consumer<Line> reader) throws IOException {
        new TextTable(() -> text.text(TextFile.LONGEST_LINE, monitor)).read(reader);
    }

    /** Reversed times are swapped. The fields are date, start, end, text and notes, from a column on. */
    Schedule book(String name, Line line, int first, String colour) {
        long midnight = Minutes.of(day(line.field(first)));
        int one = time(line.field(first + 1));
        int other = time(line.field(first + 2));
        if (one == other) {
            throw new Refusal(Messages.get("import.noLength"));
        }
        Schedule schedule = BookingEdits.draft(
                line.field(first + 3), Entry.timing(midnight + Math.min(one, other), midnight + Math.max(one, other)));
        schedule.setNotes(line.field(first + 4));
        schedule.setFill(colour(colour));
        members.computeIfAbsent(name, key -> {
                    Teams.ensure(plan);
                    plan.getRows().add(Members.create(name, false));
                    return plan.getRows().get(plan.getRows().size() - 1);
                })
                .getSchedules()
                .add(schedule);
        return schedule;
    }

    static void requireFields(Line line, int least, int most) {
        if (line.fields().size() < least || line.fields().stream().skip(most).anyMatch(field -> !field.isBlank())) {
            throw new Refusal(Messages.get("import.fields", line.fields().size(), most));
        }
    }

    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    static LocalDate day(String text) {
        Matcher parts = DAY.matcher(plain(text));
        try {
            if (parts.matches()) {
                int month = parts.group(2) == null ? 4 : 2;
                LocalDate day = LocalDate.of(
                        Integer.parseInt(parts.group(1)),
                        Integer.parseInt(parts.group(month)),
                        Integer.parseInt(parts.group(month + 1)));
                Limits.checkYear(day);
                return day;
            }
        } catch (DateTimeException noSuchDay) {
            throw new Refusal(Messages.get("import.day", Names.quoted(text)), noSuchDay);
        }
        throw new Refusal(Messages.get("import.day", Names.quoted(text)));
    }

    /** A spreadsheet drops the leading zeros of HHMM, and adds seconds to H:MM. */
    private static int time(String text) {
        Matcher parts = TIME.matcher(plain(text));
        int minutes = !parts.matches()
                ? -1
                : parts.group(1) != null
                        ? 60 * Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2))
                        : Integer.parseInt(parts.group()) % 100 >= 60
                                ? -1
                                : Integer.parseInt(parts.group()) / 100 * 60 + Integer.parseInt(parts.group()) % 100;
        if (minutes < 0 || minutes > Hours.DAY) {
            throw new Refusal(Messages.get("import.time", Names.quoted(text)));
        }
        return minutes;
    }

    /** Blue comes first. */
    private static Colour colour(String text) {
        if (!text.matches("0*\\p{XDigit}{0,6}")) {
            throw new Refusal(Messages.get("import.colour", Names.quoted(text)));
        }
        return text.isEmpty() ? WHITE : new Colour(Integer.reverseBytes(Integer.parseInt(text, 16)) >>> 8);
    }
}
