package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Refusal;
import org.planwright.ui.properties.documents.Locations;
import org.planwright.ui.properties.documents.Opening;

/** What may be opened unasked. Only the decision is made here, and nothing is opened. */
class OpeningTest {
    private Path folder;
    private Optional<Path> plan;

    @BeforeEach
    void place(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        plan = Optional.of(folder.resolve("shop.pwplan"));
    }

    private Path create(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.createFile(folder.resolve(name));
    }

    private Opening.Kind kind(String location) {
        return Opening.of(location, plan).kind();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.pdf", "A.PDF", "minutes.2027.docx", "図面.png", "setup.exe.txt"})
    void aKnownDocumentIsHarmless(String name) {
        assertTrue(Opening.isHarmless(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.exe",
                "a.pdf.exe",
                "a.EXE",
                "a.exe.",
                "a.exe ",
                "a.pdf.",
                "a.pdf ",
                "a.desktop",
                "a.pdf.lnk",
                "a.sh",
                "a.xlsm",
                "a.doc",
                "a.html",
                "a.svg",
                "a.url",
                "pdf",
                ".pdf",
                "a.exe:b.pdf",
                "a\u202Eexe.pdf",
                "a.exe\n.pdf",
                ""
            })
    void anyOtherNameIsNot(String name) {
        assertFalse(Opening.isHarmless(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://example.invalid/a.exe",
                "HTTP://example.invalid",
                "mailto:aiko@example.invalid?subject=Plan&body=Hello"
            })
    void webAndMailAddressesOpenUnasked(String address) {
        assertEquals(new Opening(address, Opening.Kind.HARMLESS), Opening.of(address, plan));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smb://example.invalid/a.pdf",
                "javascript:go()",
                "ms-word:open",
                "http:../a.exe",
                "httpsx://example.invalid",
                "https://example.invalid/\u202E",
                "mailto:a@example.invalid?attach=notes.txt"
            })
    void otherAddressesNeedAConfirmation(String address) {
        assertEquals(Opening.Kind.DOUBTFUL_ADDRESS, kind(address));
    }

    @Test
    void aFileUrlIsJudgedAsItsFile() throws IOException {
        Path document = create("a b+c.pdf");
        assertEquals(
                new Opening(document.toString(), Opening.Kind.HARMLESS),
                Opening.of(document.toUri().toString(), plan));
        assertEquals(
                Opening.Kind.DOUBTFUL_FILE,
                kind(create("a.exe")
                        .toUri()
                        .toString()
                        .replace("file:", "FILE:")
                        .replace(".exe", "%2Eexe")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsDoNotDisguiseAProgram() throws IOException {
        Path script = create("run.sh");
        Files.createSymbolicLink(folder.resolve("a.pdf"), script);
        assertEquals(new Opening(script.toString(), Opening.Kind.DOUBTFUL_FILE), Opening.of("a.pdf", plan));
        Files.setPosixFilePermissions(create("b.txt"), PosixFilePermissions.fromString("rwx------"));
        assertEquals(Opening.Kind.DOUBTFUL_FILE, kind("b.txt"));
    }

    @Test
    void foldersOpenUnlessTheyMayBeProgramsAndPlansOpenHere() throws IOException {
        create("drawings/Setup.app/other.pwplan");
        assertEquals(Opening.Kind.HARMLESS, kind("drawings"));
        assertEquals(Opening.Kind.DOUBTFUL_FILE, kind("drawings/Setup.app"));
        assertEquals(Opening.Kind.PLAN, kind("drawings/Setup.app/other.pwplan"));
    }

    @Test
    void onlyWhatIsUnderThePlanIsStoredRelativeAndBothSlashesAreRead() {
        Path inside = folder.resolve("drawings/floor.pdf");
        Path outside = folder.resolveSibling(folder.getFileName() + "2").resolve("floor.pdf");
        assertEquals("drawings/floor.pdf", Locations.of(inside, plan));
        assertEquals("drawings/floor.pdf", Locations.ofText(" \"" + inside + "\" ", plan));
        assertEquals(outside.toString(), Locations.of(outside, plan));
        assertEquals(inside.toString(), Locations.of(inside, Optional.empty()));
        assertEquals(inside, Locations.file("drawings\\floor.pdf", plan));
        assertEquals("https://www.example.invalid", Locations.ofText("www.example.invalid", plan));
    }

    @Test
    void whatCannotBeFoundIsExplained() {
        assertTrue(assertThrows(Refusal.class, () -> kind("gone.pdf"))
                .getMessage()
                .contains(folder.resolve("gone.pdf").toString()));
        assertTrue(assertThrows(Refusal.class, () -> Opening.of("a.pdf", Optional.empty()))
                .getMessage()
                .contains("not been saved"));
        assertThrows(Refusal.class, () -> kind("a\0.pdf"));
        assertThrows(Refusal.class, () -> kind("file:///%zz"));
        assertThrows(Refusal.class, () -> Locations.ofText(" ", plan));
    }
}
