package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The direction of dependencies between bundles. The compiler keeps each bundle to what its manifest names. */
class DependenciesTest {
    private static final String OURS = "org.planwright.";

    /** A bundle may use only those on earlier lines. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("model", "holidays"),
            List.of("core"),
            List.of("storage", "chart", "recurrence"),
            List.of("exchange"),
            List.of("publish"),
            List.of("cli", "ui"),
            List.of("ui.drawing", "ui.exchange", "ui.properties", "ui.tools", "app", "sheets"),
            List.of("ui.scheduling", "sheets.ui", "status", "team"),
            List.of("status.ui", "team.ui"));

    private static final Pattern NEEDS_DISPLAY =
            Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4).*|org\\.planwright\\.(.*\\.)?ui(\\..*)?");

    static List<Path> bundles() throws IOException {
        return MessageKeysTest.bundles();
    }

    private static String shortName(Path bundle) {
        return bundle.getFileName().toString().substring(OURS.length());
    }

    private static int layer(String name) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> LAYERS.get(i).contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " has no layer"));
    }

    private static List<String> entries(Path bundle, String... headers) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            Attributes manifest = new Manifest(in).getMainAttributes();
            return Stream.of(headers)
                    .map(manifest::getValue)
                    .filter(Objects::nonNull)
                    .flatMap(list -> Stream.of(list.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(String::strip)
                    .toList();
        }
    }

    private static List<String> needs(Path bundle) throws IOException {
        return entries(bundle, "Require-Bundle", "Import-Package").stream()
                .map(entry -> entry.split(";")[0])
                .toList();
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleUsesOnlyLowerLayers(Path bundle) throws IOException {
        int own = layer(shortName(bundle));
        assertEquals(
                List.of(),
                needs(bundle).stream()
                        .filter(name -> name.startsWith(OURS) && layer(name.substring(OURS.length())) >= own)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheWorkbenchNeedsADisplay(Path bundle) throws IOException {
        assertEquals(
                shortName(bundle).matches("app|ui.*|.*\\.ui"),
                needs(bundle).stream().anyMatch(NEEDS_DISPLAY.asMatchPredicate()));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyExportedPackageIsMarkedInternal(Path bundle) throws IOException {
        assertEquals(
                List.of(),
                entries(bundle, "Export-Package").stream()
                        .filter(entry -> !entry.matches(".*;x-(internal:=true|friends:=)"))
                        .toList());
    }
}
