package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.core.document.Trees;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.WriteOptions;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.storage.PlanFileException;

/** Reads files, and shows the result in a form that is easy to compare. */
final class Imports {
    private Imports() {}

    static Imported read(Path file) throws PlanFileException {
        return Formats.read(file, new NullProgressMonitor());
    }

    static Imported read(Path file, ReadOptions options) throws PlanFileException {
        return Formats.read(file, options, new NullProgressMonitor());
    }

    static Path write(Plan plan, String format, Path file, WriteOptions options) throws PlanFileException {
        Formats.write(file, Formats.writer(format), plan, options, new NullProgressMonitor());
        return file;
    }

    /** What the user is told about a file that is refused, without its name. */
    static String refusal(Path file) {
        String message = assertThrows(PlanFileException.class, () -> read(file)).getMessage();
        assertTrue(message.startsWith(file + ": "), message);
        assertEquals(1, message.lines().count(), message);
        return message.substring((file + ": ").length());
    }

    static <T extends Element> List<T> all(Plan plan, Class<T> type) {
        List<Element> elements = new ArrayList<>();
        Trees.walk(plan, elements::add);
        return elements.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** A line for each row: a dot for each ancestor, its text, and the timing of its schedule. */
    static List<String> outline(Plan plan) {
        return all(plan, Row.class).stream()
                .map(row -> indent(row)
                        + row.getText()
                        + row.getSchedules().stream()
                                .map(each -> " " + each.getTiming())
                                .collect(Collectors.joining()))
                .toList();
    }

    private static String indent(Row row) {
        return row.eContainer() instanceof Row parent ? indent(parent) + "." : "";
    }

    static List<String> links(Plan plan) {
        return plan.getLinks().stream()
                .map(link -> String.join(
                        " ",
                        link.getSource().getText(),
                        link.getType().getLiteral(),
                        link.getLag().toString(),
                        link.getTarget().getText()))
                .toList();
    }

    static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "“" + part + "” is missing from: " + text);
        }
    }
}
