package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.planwright.model.PlanPackage;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.format.Release;
import org.planwright.storage.repair.Repair;
import org.planwright.storage.session.Loop;
import org.planwright.storage.session.PlanFiles;
import org.planwright.team.model.TeamPackage;

/** A colleague on a later release has written to the plan. Its files are made by hand, from the documented form. */
class LaterReleaseTest extends TwoPeople {
    private static final String NEEDS = "The plan needs Planwright 9.1, and this is " + Release.CURRENT;
    private static final String LATER = Release.ANNOTATION + ":9.1";

    private final EAttribute notes = PlanPackage.eINSTANCE.getRow().getEAllAttributes().stream()
            .filter(each -> "notes".equals(each.getName()))
            .findFirst()
            .orElseThrow();

    @AfterEach
    void takeTheAnnotationOff() {
        notes.getEAnnotations().removeIf(each -> Release.ANNOTATION.equals(each.getSource()));
    }

    private String mark(int counter) {
        return "<create id=\"~needs~w~" + counter + "\" type=\"" + LATER + "#Needs\"><at parent=\""
                + aiko.document.plan().getId() + "\" list=\"Extensible.extensions\" index=\"0\"/></create>";
    }

    private void append(int counter, String operations) throws IOException {
        PlanText.rewrite(
                file,
                text -> text + "<?record <change writer=\"w\" counter=\"" + counter
                        + "\" author=\"Chie\" time=\"2027-03-01T09:00:00Z\" label=\"Edit\">" + operations
                        + "</change> crc=\"\"?>\n");
    }

    private static String rename(String id, String from, String to) {
        return "<set id=\"" + id + "\" field=\"Linkable.text\"><from>" + from + "</from><to>" + to + "</to></set>";
    }

    private void markTheSnapshot(UnaryOperator<String> edit) throws IOException {
        PlanText.rewrite(
                file,
                text -> edit.apply(text.replaceFirst(
                        "(<plan:Plan )(.*)\n",
                        "$1xmlns:r=\"" + LATER + "\" $2\n<extensions xsi:type=\"r:Needs\" id=\"~needs\"/>\n")));
    }

    @Test
    void aSnapshotOpensReadOnlyWithAllThatIsKnownOfIt() throws IOException {
        markTheSnapshot(text -> text.replace("<rows id=\"r1\"", "<rows cost=\"12\" id=\"r1\"")
                .replace("<plan:Plan ", "<plan:Plan rowLayout=\"spiral\" ")
                .replace("</plan:Plan>", "<risks id=\"k\"><rows id=\"x\"/></risks>\n</plan:Plan>"));
        byte[] before = Files.readAllBytes(file);

        Person chie = new Person("Chie", file);

        assertTrue(chie.session.readOnly().orElseThrow().startsWith(NEEDS));
        assertEquals(List.of("r0", "r1", "r2", "r3"), chie.topRows());
        assertEquals("Task 1", chie.row("r1").getText());
        assertTrue(assertThrows(IOException.class, chie::compact).getMessage().contains("needs Planwright 9.1"));
        assertThrows(PlanFileException.class, () -> chie.saveAs(folder.resolve("copy.pwplan"), Mode.SINGLE));
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void oneThatMakesNoSenseWithoutWhatIsNewIsNotCalledDamaged() throws IOException {
        markTheSnapshot(text -> text.replace(" timing=\"", " timing=\"week "));

        PlanFileException refusal = assertThrows(PlanFileException.class, () -> new Person("Chie", file));

        assertTrue(refusal.problem().startsWith("The plan needs Planwright 9.1"), refusal.problem());
        assertFalse(Repair.mayHelp(refusal));
    }

    @Test
    void anOpenPlanFollowsSuchRecordsAndWritesNoMore() throws IOException {
        append(
                1,
                mark(1) + "<set id=\"r0\" field=\"Row.cost\"><to>12</to></set><split id=\"s0\"><at/></split>"
                        + "<create id=\"k\" type=\"Risk\"><at parent=\"r0\" list=\"Row.risks\" index=\"0\"/></create>"
                        + "<create id=\"new\" type=\"Row\"><at parent=\"r3\" list=\"Row.rows\" index=\"0\"/>"
                        + "<cost>1</cost><text>New</text></create>" + rename("r0", "Task 0", "First"));
        append(2, rename("k", "", "Flood") + rename("r1", "Task 1", "Second"));
        byte[] before = Files.readAllBytes(file);
        aiko.addRow("waiting");

        aiko.place.run(Loop.Job.FOLLOW);

        for (Person person : List.of(aiko, new Person("Chie", file))) {
            assertTrue(person.session.readOnly().orElseThrow().startsWith(NEEDS));
            assertEquals(
                    List.of("First", "Second", "New"),
                    Stream.of("r0", "r1", "new")
                            .map(id -> person.row(id).getText())
                            .toList());
        }
        assertEquals(new SyncStatus(1, null, false), aiko.session.status());
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void oneThatArrivesJustBeforeTheLockStopsTheWriteToo() throws IOException {
        aiko.addRow("waiting");
        AtomicBoolean arrived = new AtomicBoolean();
        aiko.disk.setHook(operation -> {
            if ("createFolder".equals(operation) && !arrived.getAndSet(true)) {
                append(1, mark(1));
            }
        });

        aiko.place.run(Loop.Job.FOLLOW);

        assertEquals(1, PlanFiles.read(file, Person.QUIET).records());
    }

    @Test
    void onlyWhatUsesSomethingNewSaysSoAndItsOwnReleaseReadsPastThat() throws IOException {
        EcoreUtil.setAnnotation(notes, Release.ANNOTATION, "since", Release.CURRENT.toString());
        aiko.rename("r0", "Old");
        aiko.save();
        aiko.compact();
        assertFalse(Files.readString(file).contains(Release.ANNOTATION));

        aiko.document.edit("Note", () -> aiko.row("r0").setNotes("New"));
        for (int generation = 0; generation < 2; generation++) {
            meet();
            assertTrue(Files.readString(file).contains(Release.ANNOTATION + ':' + Release.CURRENT));
            assertEquals(Optional.empty(), new Person("Chie", file).session.readOnly());
            aiko.compact();
        }

        aiko.document.undo();
        aiko.save();
        aiko.compact();
        assertFalse(Files.readString(file).contains(Release.ANNOTATION));
    }

    /** Whoever adds to a model is stopped here until the addition says which release brought it. */
    @Test
    void allThatTheFirstReleaseLackedSaysSinceWhenItIsThere() throws IOException {
        Set<String> first = Set.copyOf(Files.readAllLines(FirstReleaseTest.FILES.resolve("model.txt")));
        for (EPackage model : List.of(PlanPackage.eINSTANCE, TeamPackage.eINSTANCE)) {
            model.eAllContents().forEachRemaining(part -> {
                if (part instanceof EClass || part instanceof EStructuralFeature || part instanceof EEnumLiteral) {
                    String name = model.getNsPrefix() + EcoreUtil.getURI(part).fragment();
                    Release since = Release.since((EModelElement) part);
                    assertEquals(first.contains(name), since.equals(Release.FIRST), name);
                    assertTrue(since.compareTo(Release.CURRENT) <= 0, name);
                }
            });
        }
    }
}
