package org.planwright.exchange.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.text.Messages;

/**
 * The lines of a table under its header.
 *
 * @param sheets the names of all in its workbook; none for text
 * @param warnings for the import report
 */
public record TaskTable(
        List<String> titles,
        List<Role> roles,
        List<Entry> entries,
        List<String> sheets,
        boolean decimalComma,
        List<String> warnings) {
    private static final Set<String> NOTHING = Set.of("na", "n/a", "nv", "-", "–", "—");
    private static final Set<String> YES = Set.of("ja", "wahr", "はい");
    private static final Set<String> NO = Set.of("nein", "falsch", "いいえ");

    /** A line, and how far a spreadsheet groups or indents it. */
    public record Entry(Line line, int indent) {}

    public boolean has(Role role) {
        return roles.contains(role);
    }

    /** Empty where there is no such column, or the field says that it has no value. */
    public String value(Line line, Role role) {
        String field = line.field(roles.indexOf(role));
        return !field.isEmpty() && field.length() <= 3 && NOTHING.contains(field.toLowerCase(Locale.ROOT)) ? "" : field;
    }

    public String text(Line line, Role role) {
        return text(line, roles.indexOf(role));
    }

    public String text(Line line, int column) {
        String field = line.field(column).replace("\r\n", "\n").replace('\r', '\n');
        Limits.checkText(field);
        return TabText.unguarded(field);
    }

    /** Reads a field unless it is empty. A refusal is given its place. */
    public <T> Optional<T> read(Line line, Role role, Function<String, T> reader) {
        String value = value(line, role);
        try {
            return value.isEmpty() ? Optional.empty() : Optional.of(reader.apply(value));
        } catch (Refusal bad) {
            throw refusal(line, role, bad.getMessage());
        }
    }

    public boolean isYes(Line line, Role role) {
        return read(
                        line,
                        role,
                        word -> YES.contains(word.toLowerCase(Locale.ROOT))
                                || !NO.contains(word.toLowerCase(Locale.ROOT)) && CellEdits.isYes(word))
                .orElse(false);
    }

    public Refusal refusal(Line line, Role role, String cause) {
        return new Refusal(Messages.get("place.cell", line.number(), name(roles.indexOf(role)), cause));
    }

    /** Its title, or else its number. */
    public String name(int column) {
        return titles.get(column).isEmpty() ? Integer.toString(column + 1) : titles.get(column);
    }
}
