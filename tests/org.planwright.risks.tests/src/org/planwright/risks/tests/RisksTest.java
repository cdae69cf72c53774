package org.planwright.risks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.cli.Cli;
import org.planwright.cli.Terminal;
import org.planwright.core.document.Contributions;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.filter.Sorting;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnType;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.Extension;
import org.planwright.model.Row;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.picture.Svg;
import org.planwright.risks.Risks;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanSession;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.exchange.printing.PrintSource;

@Timeout(60)
class RisksTest {
    private static final IProgressMonitor QUIET = new NullProgressMonitor();

    private final PlanDocument document = Plans.document(Plans.chains(3));

    @TempDir
    Path folder;

    private static Row row(PlanDocument document, String id) {
        return document.index().find(id, Row.class).orElseThrow();
    }

    private Path written(Mode mode) throws IOException {
        Path file = folder.resolve("risks.pwplan");
        PlanFiles.write(file, document.plan(), mode, QUIET);
        return file;
    }

    /** Standard output and standard error together. */
    private static String run(int status, String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, out, null);
        int actual = Cli.run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new), request -> -1, terminal);
        String printed = out.toString(StandardCharsets.UTF_8);
        assertEquals(status, actual, printed);
        return printed;
    }

    private static void assertMentions(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), text));
    }

    @Test
    void itIsUndoneAndRedone() {
        Risks.assess(document, row(document, "r0"), 2, 3);
        document.undo();
        assertEquals(List.of(), row(document, "r0").getExtensions());
        document.redo();
        assertEquals(Optional.of(6), Risks.score(row(document, "r0")));
    }

    @Test
    void twoWhoAddItAtOnceAddOne() throws IOException {
        Path file = written(Mode.SHARED);
        ExecutorService thread = Executors.newSingleThreadExecutor();
        List<PlanSession> sessions = new ArrayList<>();
        try {
            for (String name : List.of("Aiko", "Ben")) {
                sessions.add(PlanFiles.open(file, new Access(name, folder.resolve(name), null, false), thread, QUIET));
            }
            // In one turn of their thread, so that neither has heard of the other's.
            CompletableFuture.runAsync(
                            () -> sessions.forEach(
                                    each -> Risks.assess(each.document(), row(each.document(), "r0"), 2, 3)),
                            thread)
                    .join();
            for (PlanSession session : sessions) {
                session.save(QUIET);
            }
        } finally {
            for (PlanSession session : sessions) {
                thread.execute(session::close);
                session.closed().join();
            }
            thread.shutdown();
        }

        Row shared = PlanFiles.read(file, QUIET).plan().getRows().get(0);
        assertEquals(
                List.of("r0~risks@Risk"),
                shared.getExtensions().stream().map(Extension::getId).toList());
        assertEquals(Optional.of(6), Risks.score(shared));
    }

    @Test
    void itsColumnSortsByNumberAndIsReadOnly() {
        Risks.assess(document, row(document, "r0"), 4, 5);
        Risks.assess(document, row(document, "r1"), 3, 3);
        Risks.assess(document, row(document, "r2"), 2, 5);
        Column column = ColumnEdits.add(document, 0, NewElements.column("Score", ColumnType.computed("risks.score")));
        Cells cells = Plans.cells(document);

        new Sorting(column, false, cells, Locale.UK).sort(document, List.of(document.plan()));

        assertEquals(
                List.of("9", "10", "20"),
                document.plan().getRows().stream()
                        .map(row -> cells.text(row, column))
                        .toList());
        assertFalse(Cells.isEditable(row(document, "r0"), column));
        assertThrows(Refusal.class, () -> CellEdits.type(document, row(document, "r0"), column, "1", cells.dates()));
    }

    @Test
    void scriptsSetItAndReadIt() throws IOException {
        Path file = written(Mode.SINGLE);

        run(0, "{\"op\":\"set\",\"id\":\"r1\",\"likelihood\":2,\"impact\":4}\n", "edit", file);

        assertMentions(
                run(0, "{\"op\":\"set\",\"id\":\"r1\",\"impact\":6}\n", "edit", file), "\"ok\": false", "from 0 to 5");
        assertMentions(
                run(0, "", "dump", file).replaceAll("\\s", ""), "\"risk\":{", "\"likelihood\":2", "\"impact\":4");
    }

    @Test
    void itsReportIsOfferedAndPrinted() throws IOException {
        Risks.assess(document, row(document, "r1"), 3, 5);
        String name = row(document, "r1").getText();
        Path file = written(Mode.SINGLE);
        Path picture = folder.resolve("risks.svg");

        run(0, "", "report", file, "risks", "-o", picture);

        assertMentions(Files.readString(picture), "Risks", name, ">15<");
        assertMentions(run(0, "", "report", file, "RISKS"), "Row,Score", name + ",15");
        assertMentions(run(0, "", "report", "--help"), "One of risks.");
        assertMentions(run(2, "", "report", file, "leave"), "[RISKS]", "'leave'");
    }

    @Test
    void itsPageIsDeclaredAndPrinted() throws IOException {
        Risks.assess(document, row(document, "r1"), 3, 5);
        PrintSource page = Contributions.declared("org.planwright.ui.editorParts", "page")
                .filter(each -> each.getAttribute("id").equals("org.planwright.risks.page"))
                .map(each -> Contributions.create(each, PrintSource.class))
                .findFirst()
                .orElseThrow();
        ByteArrayOutputStream svg = new ByteArrayOutputStream();

        try (PrintedPages pages =
                new PrintedPages(page.printable("risks.pwplan").apply(document.plan()), PrintSettings.USUAL)) {
            Svg.write(pages, 0, svg, QUIET);
        }

        assertMentions(svg.toString(StandardCharsets.UTF_8), "Score", ">15<");
    }
}
