package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.planwright.exchange.tests.Imports.assertMentions;
import static org.planwright.exchange.tests.Imports.refusal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.document.Limits;
import org.planwright.exchange.FileType;
import org.planwright.exchange.Formats;

/** How a format is chosen, and what is said when there is none. */
class FormatsTest {
    @TempDir
    Path folder;

    @Test
    void theOpenDialogIsOfferedWhatCanBeRead() {
        assertEquals(
                new FileType("MS Project", List.of("mpp", "mpt")),
                Formats.readable().get(0));
        assertEquals(
                "mpp mpt xml mpx pwset xer pmxml planner mrproject gan pod ics xlsx xlsm csv tsv txt",
                Formats.readable().stream()
                        .flatMap(type -> type.extensions().stream())
                        .distinct()
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aWriterIsChosenByExtensionInAnyCase() {
        assertEquals(Optional.of("json"), Formats.writableAs(Path.of("Plan.JSON")));
        assertEquals(Optional.empty(), Formats.writableAs(Path.of("plan.mpp")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.mpp|''|The file is empty.",
                "a.mpp|Dear all|named like MS Project",
                "a.xml|<html/>|named like MS Project XML",
                "a.bin|Dear all|neither a plan nor a format",
                "a.mpx|ERMHDR 8.4|XER file is incomplete",
                "a.csv|Dear all|No column of task names",
                "a.group|binary|In Schedule Board, export",
                "a.pjc|binary|In Project Canvas, export"
            })
    void contentCountsBeforeTheExtension(String name, String content, String expected) throws IOException {
        assertMentions(refusal(Files.writeString(folder.resolve(name), content)), expected);
    }

    @Test
    void whatIsNoFileIsSaidPlainly() {
        assertEquals("There is no such file.", refusal(folder.resolve("absent.mpp")));
        assertMentions(refusal(folder), "folder");
    }

    @Test
    void aLibrarysExceptionBecomesASentence() throws IOException {
        byte[] onlyTheSignature = Arrays.copyOf(HexFormat.of().parseHex("D0CF11E0A1B11AE1"), 4096);

        assertEquals(
                "The file is damaged or incomplete: it starts like MS Project, but the rest cannot be read.",
                refusal(Files.write(folder.resolve("a.mpp"), onlyTheSignature)));
    }

    @Test
    void aFilePastTheLimitIsNotRead() throws IOException {
        Path file = folder.resolve("huge.mpp");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }

        assertEquals("A file can be at most 500 MB.", refusal(file));
    }
}
