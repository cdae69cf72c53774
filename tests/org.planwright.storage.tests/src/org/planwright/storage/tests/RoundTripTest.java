package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ElementEdits;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.storage.Mode;
import org.planwright.storage.merge.Comparison;
import org.planwright.storage.session.PlanFiles;

class RoundTripTest {
    @TempDir
    Path folder;

    /** Single mode takes its thousand edits in four plans, because each save there writes the whole history again. */
    @ParameterizedTest
    @CsvSource({"1, SINGLE, 250", "3, SINGLE, 250", "4, SINGLE, 250", "5, SINGLE, 250", "2, SHARED, 1000"})
    void everyStepOfEditingUndoingAndRedoingSurvivesSaveAndLoad(long seed, Mode mode, int steps) throws IOException {
        Person aiko = new Person("Aiko", Person.planFile(folder, mode, 3));
        Person ben = new Person("Ben", aiko.session.file());
        RandomEdits edits = new RandomEdits(aiko.document, seed);
        List<String> states = new ArrayList<>(List.of(aiko.describe()));
        for (int i = 1; i <= steps; i++) {
            edits.edit();
            states.add(aiko.describe());
            assertArrives(states.get(i), aiko, ben);
        }
        for (int i = steps - 1; i >= 0; i--) {
            assertTrue(aiko.document.undo());
            assertArrives(states.get(i), aiko, ben);
        }
        assertFalse(aiko.document.undo());
        for (int i = 1; i <= steps; i++) {
            assertTrue(aiko.document.redo());
            assertArrives(states.get(i), aiko, ben);
        }
        assertEquals(states.get(steps), Person.describe(aiko.session.file()));
    }

    /** A snapshot is loaded whole, and a record by a reader who has all before it. */
    private static void assertArrives(String expected, Person writer, Person reader) throws IOException {
        assertEquals(expected, writer.describe());
        writer.save();
        if (writer.session.mode() == Mode.SHARED) {
            reader.save();
            assertEquals(expected, reader.describe());
        } else {
            assertEquals(expected, Person.describe(writer.session.file()));
        }
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void anyTextComesBackAndTheFileStaysWellFormed(Mode mode) throws Exception {
        StringBuilder everyChar = new StringBuilder();
        IntStream.rangeClosed(0, 0xFFFF).forEach(each -> everyChar.append((char) each));
        List<String> texts = List.of(
                everyChar.toString(),
                "\uD83D alone \uDE80 and together \uD83D\uDE80",
                "_x0041_ _x005F_x0041_ _x0041\u0001 _x004",
                " \r\n\t ",
                "?> ]]> --> &#10; $1 \\",
                "\n<?snapshot crc=\"00000000\"?>\n");
        Path file = Person.planFile(folder, mode, texts.size());
        Person author = new Person("A\u0000\"?>\n", file);
        for (int i = 0; i < texts.size(); i++) {
            author.rename("r" + i, texts.get(i));
        }
        author.save();

        assertEquals(
                texts,
                new Person("Ben", file)
                        .document.plan().getRows().stream().map(Row::getText).toList());
        assertEquals(
                "plan:Plan",
                DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getDocumentElement()
                        .getTagName());
    }

    @Test
    void anEditChangesOneLineOfTheSnapshot() throws IOException {
        Path file = Person.planFile(folder, Mode.SINGLE, 30);
        List<String> before = Files.readAllLines(file);
        Person aiko = new Person("Aiko", file);
        aiko.rename("s7", "Sign");
        aiko.save();

        assertEquals(
                List.of("    <schedules id=\"s7\" text=\"Sign\" timing=\"2027-03-15/2027-03-16\"/>"),
                Files.readAllLines(file).stream()
                        .filter(line -> !before.contains(line) && !line.startsWith("<?"))
                        .toList());
    }

    @Test
    void emfsOwnLoaderReadsTheSnapshot() throws IOException {
        PlanDocument document = Plans.document(Plans.chains(5));
        RandomEdits edits = new RandomEdits(document, 7);
        IntStream.range(0, 200).forEach(i -> edits.edit());
        Path file = folder.resolve("random.pwplan");
        PlanFiles.write(file, document.plan(), Mode.SINGLE, Person.QUIET);

        // The mark of a later release is there to stop a reader that does not know it.
        Files.writeString(
                file, Files.readString(file).replaceFirst("<extensions xsi:type=\"_release:Needs\"[^>]*/>", ""));

        XMLResource resource = new XMLResourceImpl(URI.createFileURI(file.toString()));
        resource.load(Map.of());

        assertEquals(Plans.describe(document.plan()), Plans.describe((Plan)
                resource.getContents().get(0)));
    }

    @Test
    void aPlanThatWasReadBelongsToTheCaller() throws IOException {
        Plan plan = PlanFiles.read(Person.planFile(folder, Mode.SINGLE, 2), Person.QUIET)
                .plan();
        plan.setTitle("Mine");
        PlanDocument document = Plans.document(plan);
        ElementEdits.rename(document, plan.getRows().get(0), "Lease");

        assertEquals("Lease", plan.getRows().get(0).getText());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aComparisonLeadsFromAnyStateToAnyOther(long seed) {
        PlanDocument ahead = Plans.document(Plans.chains(8));
        PlanDocument behind = Plans.document(EcoreUtil.copy(ahead.plan()));
        RandomEdits edits = new RandomEdits(ahead, seed);
        for (int round = 0; round < 100; round++) {
            IntStream.range(0, round % 20).forEach(i -> edits.edit());
            behind.replayChecked(Comparison.between(behind.plan(), ahead.plan()));

            assertEquals(Plans.describe(ahead.plan()), Plans.describe(behind.plan()));
            assertEquals(List.of(), Comparison.between(behind.plan(), ahead.plan()));
        }
    }
}
