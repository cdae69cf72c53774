package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.change.Change;
import org.planwright.core.document.ChangeEdits;
import org.planwright.fixtures.Plans;
import org.planwright.storage.secrets.Protection;

class StoredHistoryTest {
    private static List<Change> history(Specimen specimen) throws IOException {
        return Specimen.read(specimen.bytes, Specimen.TO_OPEN).state().history().changes();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLastTenThousandChangesSurviveCompactionAndCanBeReverted(boolean encrypted) throws IOException {
        Specimen specimen = new Specimen(Plans.chains(2), Specimen.protection(encrypted));
        for (int i = 1; i <= 10_050; i++) {
            specimen.rename("r0", "Version " + i);
        }
        specimen.compact().compact().rename("r1", "Recorded").append();

        List<Change> history = history(specimen);

        assertEquals(
                LongStream.rangeClosed(51, 10_051).boxed().toList(),
                history.stream().map(change -> change.id().counter()).toList());
        assertEquals(specimen.state.history().changes().subList(50, 10_051), history);
        ChangeEdits.revert(specimen.document, history.get(9_999));
        assertEquals("Version 10049", specimen.document.plan().getRows().get(0).getText());
    }

    @Test
    void largeChangesGiveUpTheirOperationsTheOldestFirst() throws IOException {
        Specimen specimen = new Specimen(Plans.chains(2), Protection.NONE).rename("r1", "Small");
        for (int i = 0; i < 40; i++) {
            String notes = i + "x".repeat(200_000);
            specimen.document.edit("Notes " + i, () -> specimen.document.plan().setNotes(notes));
        }
        specimen.document.edit("Huge", () -> specimen.document.plan().setNotes("y".repeat(1 << 20)));

        List<Change> history = history(specimen.compact());

        assertEquals(42, history.size());
        assertEquals(
                Stream.concat(
                                Stream.of(history.get(0).label()),
                                IntStream.range(30, 40).mapToObj(i -> "Notes " + i))
                        .toList(),
                history.stream()
                        .filter(change -> !change.operations().isEmpty())
                        .map(Change::label)
                        .toList());
        assertEquals("Huge", history.get(41).label());
        assertTrue(specimen.bytes.length < 6 << 20, "bytes: " + specimen.bytes.length);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFileStaysWellFormed(boolean encrypted) throws Exception {
        Specimen specimen = new Specimen(Plans.chains(2), Specimen.protection(encrypted));
        specimen.rename("r0", "?> --> ]]>\n").compact().rename("r1", "<?x?>").append();

        String root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(specimen.bytes))
                .getDocumentElement()
                .getTagName();

        assertEquals(encrypted ? "encrypted" : "plan:Plan", root);
    }

    @Test
    void oneMoreEditChangesItsOwnLineAndAddsOneToTheHistory() throws IOException {
        Specimen specimen = new Specimen(Plans.chains(5), Protection.NONE)
                .rename("r0", "One")
                .compact();
        Set<String> before = specimen.text().lines().collect(Collectors.toSet());

        List<String> changed = specimen.rename("r3", "Two")
                .compact()
                .text()
                .lines()
                .filter(line -> !before.contains(line))
                .map(line -> line.strip().split(" ")[0])
                .toList();

        assertEquals(List.of("<?planwright", "<?ancestors", "<?writer", "<rows", "<?history", "<?snapshot"), changed);
    }

    @Test
    void anEntryThatThisVersionCannotApplyKeepsItsLabelAndItsBytes() throws IOException {
        Specimen specimen = new Specimen(Plans.chains(2), Protection.NONE)
                .rename("r0", "One")
                .compact();
        String label = history(specimen).get(0).label();
        specimen.bytes = PlanText.sealed(specimen.text().replace("Linkable.text", "Linkable.glow"))
                .getBytes(StandardCharsets.UTF_8);
        specimen.state = Specimen.read(specimen.bytes, null).state();

        Change entry = history(specimen.compact()).get(0);

        assertEquals(List.of(label, List.of()), List.of(entry.label(), entry.operations()));
        assertTrue(specimen.text().contains("Linkable.glow"));
    }
}
