package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.publish.pages.Original;
import org.planwright.publish.pages.PrintOption;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.picture.PictureFormat;
import org.planwright.storage.PlanFileException;

/** Prints plans, and reads PDFs back with Poppler, which shares no code with what wrote them. */
final class Prints {
    private Prints() {}

    /** From pairs of an option's name and its text. */
    static PrintSettings settings(String... pairs) {
        PrintSettings settings = PrintSettings.USUAL;
        for (int i = 0; i < pairs.length; i += 2) {
            String name = pairs[i];
            settings = settings.withText(
                    PrintOption.all().stream()
                            .filter(option -> option.name().equals(name))
                            .findFirst()
                            .orElseThrow(),
                    pairs[i + 1]);
        }
        return settings;
    }

    static PrintedPages pages(Plan plan, String... pairs) {
        return new PrintedPages(
                Original.of(EcoreUtil.copy(plan), "shop.pwplan", Optional.empty(), Plans.CLOCK), settings(pairs));
    }

    /** Returns the warnings. */
    static List<String> write(Plan plan, Path file, String... pairs) throws PlanFileException {
        try (PrintedPages pages = pages(plan, pairs)) {
            PictureFormat.of(file).orElseThrow().write(pages, file, new NullProgressMonitor());
            return pages.warnings();
        }
    }

    static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    /** The text of each page. */
    static List<String> texts(Path pdf) throws IOException, InterruptedException {
        return List.of(run("pdftotext", "-layout", "-enc", "UTF-8", pdf.toString(), "-")
                .split("\f"));
    }
}
