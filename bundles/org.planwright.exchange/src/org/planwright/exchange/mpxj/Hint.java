package org.planwright.exchange.mpxj;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mpxj.Task;
import org.mpxj.TaskField;

/** What an export notes in one text field of a task, because MS Project has no way to say it, for an import to find. */
enum Hint {
    /** It is one of the schedules of its parent's row. */
    BAR,
    /** It is a row, even without a name or dates. */
    ROW,
    /** It has its row's name for lack of its own. */
    UNNAMED,
    /** Its times count even at the edges of a day. */
    TIMED,
    /** Its constraint is only there to keep other programs from moving it. */
    FREE,
    /** It tracks no progress. */
    UNTRACKED;

    /** The last that MPX has. */
    static final TaskField FIELD = TaskField.TEXT10;

    private static final String PREFIX = "planwright:";
    private static final Pattern PLACE = Pattern.compile(" (break|tab)@(\\d{1,7})");

    private static final Pattern ROW_LINES = Pattern.compile(" notes@(\\d{1,7})");
    /** The field holds 255 characters. */
    private static final int MOST_PLACES = 18;

    /** A name in MS Project has no line breaks or tabs, so they become blanks, and their places are noted. */
    static void note(Task task, String name, Set<Hint> hints) {
        task.setName(name.replaceAll("[\n\t]", " "));
        String words = hints.stream().map(Hint::word).collect(Collectors.joining())
                + IntStream.range(0, name.length())
                        .filter(i -> name.charAt(i) == '\n' || name.charAt(i) == '\t')
                        .limit(MOST_PLACES)
                        .mapToObj(i -> (name.charAt(i) == '\n' ? " break@" : " tab@") + i)
                        .collect(Collectors.joining());
        task.set(FIELD, words.isEmpty() ? null : PREFIX + words);
    }

    /** With the line breaks and tabs that were noted, where it still has blanks. */
    static String restore(Task task, String name) {
        StringBuilder whole = new StringBuilder(name);
        if (task.getCachedValue(FIELD) instanceof String text && areIn(text)) {
            PLACE.matcher(text).results().forEach(place -> {
                int index = Integer.parseInt(place.group(2));
                if (name.startsWith(" ", index)) {
                    whole.setCharAt(index, place.group(1).equals("tab") ? '\t' : '\n');
                }
            });
        }
        return whole.toString();
    }

    /** Adds that so many lines at the start of its notes are those of its row; 0 for all of them. */
    static void noteRowLines(Task task, long lines) {
        String others = task.getCachedValue(FIELD) instanceof String text ? text.substring(PREFIX.length()) : "";
        task.set(FIELD, PREFIX + " notes@" + lines + others);
    }

    /** The notes of a task as those of its row, and those of its schedule. */
    static List<String> divide(Task task, String notes) {
        Matcher noted = ROW_LINES.matcher(task.getCachedValue(FIELD) instanceof String text && areIn(text) ? text : "");
        if (!noted.find()) {
            return List.of("", notes);
        }
        int count = Integer.parseInt(noted.group(1));
        List<String> lines = notes.lines().toList();
        // Without the empty line between them, somebody has rewritten them.
        return count == 0 || count >= lines.size() || !lines.get(count).isBlank()
                ? List.of(notes, "")
                : List.of(
                        String.join("\n", lines.subList(0, count)),
                        String.join("\n", lines.subList(count + 1, lines.size())));
    }

    static boolean areIn(Object value) {
        return value instanceof String text && text.startsWith(PREFIX);
    }

    private String word() {
        return " " + name().toLowerCase(Locale.ROOT);
    }

    boolean isOn(Task task) {
        return task.getCachedValue(FIELD) instanceof String text && areIn(text) && text.contains(word());
    }
}
