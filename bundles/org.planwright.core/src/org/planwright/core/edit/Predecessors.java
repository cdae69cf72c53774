package org.planwright.core.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.RowNumbers;
import org.planwright.core.document.Trees;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.text.NumberText;
import org.planwright.core.totals.PredecessorText;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.values.Lag;

/**
 * Dependencies as text, such as {@code 3, 5SS+2d}. A number is that of a row, and {@code 3.2} is the second schedule in
 * it. A row's text can stand for its number.
 */
public final class Predecessors {
    /** A lag after its sign. */
    private static final String AMOUNT = "\\s*\\d[\\d.,]*\\s*[a-z日時間週]*";

    private static final String RELATION = "\\s*(FS|SS|FF|SF)?\\s*([+-]" + AMOUNT + ")?";
    private static final Pattern NUMBERED =
            Pattern.compile("(\\d{1,7})(?:\\.(\\d{1,7}))?" + RELATION, Pattern.CASE_INSENSITIVE);
    private static final Pattern NAMED =
            Pattern.compile("(.+?)(?:\\s+(FS|SS|FF|SF))?\\s*([+-]" + AMOUNT + ")?", Pattern.CASE_INSENSITIVE);
    private static final Pattern ALONE =
            Pattern.compile("(FS|SS|FF|SF)?\\s*([+-]?" + AMOUNT + ")?", Pattern.CASE_INSENSITIVE);

    /** A comma before digits and a unit is a decimal one. */
    private static final Pattern SEPARATOR = Pattern.compile("[;、\\n]|,(?!\\d+\\s*e?(?:d|h|days?|hours?)\\b)");

    private static final int LONGEST_ENTRY = 400;

    private Predecessors() {}

    private record Wanted(Linkable source, LinkType type, Lag lag) {}

    /** Takes a type, a lag or both. Without a type it keeps its own; an empty text makes it a plain line. */
    public static void setRelation(PlanDocument document, Link link, String text) {
        Matcher parts = ALONE.matcher(NumberText.plain(text));
        if (!parts.matches()) {
            throw new Refusal(Messages.get("typed.relation", Names.quoted(text)));
        }
        LinkType usual = text.isBlank()
                ? LinkType.NONE
                : link.getType() == LinkType.NONE ? LinkType.FINISH_START : link.getType();
        document.edit(Messages.get("change.relation", Names.of(link.getSource()), Names.of(link.getTarget())), () -> {
            link.setType(type(parts.group(1), usual));
            link.setLag(lag(parts.group(2)));
            ItemEdits.requireFirst(document, link);
        });
    }

    /** Within an edit: makes these the dependencies that lead to the target. One that stays keeps its look. */
    static void set(PlanDocument document, Linkable target, String text) {
        List<Link> old = new ArrayList<>(new Dependencies(document.index()::links).into(target));
        old.removeIf(link -> link.eContainer() == null);
        Map<List<Object>, Wanted> wanted = new LinkedHashMap<>();
        SEPARATOR
                .splitAsStream(NumberText.plain(text))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .map(entry -> read(document, entry))
                .forEach(each -> wanted.put(List.of(each.source(), each.type()), each));
        for (Wanted each : wanted.values()) {
            Link link = old.stream()
                    .filter(known -> known.getSource() == each.source())
                    .max(Comparator.comparing(known -> known.getType() == each.type()))
                    .orElseGet(() -> NewElements.link(each.source(), target));
            link.setType(each.type());
            link.setLag(each.lag());
            if (!old.remove(link)) {
                Trees.attach(
                        document.plan().getLinks(), document.plan().getLinks().size(), List.of(link));
            }
        }
        Trees.detach(old);
    }

    private static Wanted read(PlanDocument document, String entry) {
        RowNumbers numbers = document.rowNumbers();
        Matcher numbered = NUMBERED.matcher(entry);
        if (numbered.matches()) {
            int number = Integer.parseInt(numbered.group(1));
            if (number < 1 || number > numbers.rows().size()) {
                throw new Refusal(
                        Messages.get("typed.noRow", number, numbers.rows().size()));
            }
            return new Wanted(
                    end(document, numbers.rows().get(number - 1), numbered.group(2), number),
                    type(numbered.group(3), LinkType.FINISH_START),
                    lag(numbered.group(4)));
        }
        List<Row> whole = named(numbers, entry);
        Matcher parts = NAMED.matcher(entry);
        boolean split = whole.isEmpty() && entry.length() <= LONGEST_ENTRY && parts.matches();
        List<Row> rows = split ? named(numbers, parts.group(1)) : whole;
        if (rows.size() != 1) {
            throw new Refusal(
                    rows.isEmpty()
                            ? Messages.get("typed.predecessor", Names.quoted(entry))
                            : Messages.get("typed.manyRows", Names.of(rows.get(0))));
        }
        return new Wanted(
                end(document, rows.get(0), null, numbers.of(rows.get(0))),
                type(split ? parts.group(2) : null, LinkType.FINISH_START),
                lag(split ? parts.group(3) : null));
    }

    private static List<Row> named(RowNumbers numbers, String text) {
        return numbers.rows().stream()
                .filter(row -> NumberText.plain(row.getText()).equalsIgnoreCase(text))
                .toList();
    }

    /** In a project plan, a task that has only a name so far gets its bar. */
    private static Linkable end(PlanDocument document, Row row, @Nullable String place, int number) {
        if (Projects.isProject(document.plan())
                && row.getSchedules().isEmpty()
                && !Rows.isParent(row)
                && Rows.holdsWork(row)) {
            TaskEdits.newBar(document, row);
        }
        List<? extends Linkable> ends = place != null
                ? PredecessorText.byDate(row)
                : PredecessorText.ends(row).isEmpty() && Rows.isParent(row) ? List.of(row) : PredecessorText.ends(row);
        int index = place == null ? ends.size() == 1 ? 0 : -1 : Integer.parseInt(place) - 1;
        if (index < 0 || index >= ends.size()) {
            throw new Refusal(
                    Messages.get("typed.whichSchedule", Names.of(row), ends.size(), Integer.toString(number)));
        }
        return ends.get(index);
    }

    private static LinkType type(@Nullable String code, LinkType usual) {
        return code == null ? usual : LinkType.get(code.toUpperCase(Locale.ROOT));
    }

    private static Lag lag(@Nullable String text) {
        return text == null ? Lag.NONE : TypedValues.lag(text.replace(" ", ""));
    }
}
