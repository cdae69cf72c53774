package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A missing message would show only when its error happens, so the sources of all bundles are searched for keys. One
 * that ends in a dot names a family.
 */
class MessageKeysTest {
    private static final Pattern USE = Pattern.compile("\\bMessages\\s*\\.get\\(\\s*\"([^\"]+)\"");
    private static final Pattern LONE_APOSTROPHE = Pattern.compile("(?<!')'(?!')");

    static List<Path> bundles() throws IOException {
        try (Stream<Path> bundles = Files.list(Path.of(System.getProperty("planwright.root"), "bundles"))) {
            return bundles.filter(bundle -> Files.isDirectory(bundle.resolve("src")))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> sources(Path bundle, String ending) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(ending)).toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    private static Properties messages(Path bundle) throws IOException {
        Properties messages = new Properties();
        messages.load(new StringReader(String.join("\n", sources(bundle, "messages.properties"))));
        return messages;
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyKeyIsDefinedAndUsed(Path bundle) throws IOException {
        Set<String> defined = messages(bundle).stringPropertyNames();
        String source = String.join("\n", sources(bundle, ".java"));
        Set<String> used =
                USE.matcher(source).results().map(use -> use.group(1)).collect(Collectors.toSet());

        assertEquals(
                List.of(),
                used.stream()
                        .filter(key -> key.endsWith(".")
                                ? defined.stream().noneMatch(each -> each.startsWith(key))
                                : !defined.contains(key))
                        .sorted()
                        .toList(),
                "missing");
        assertEquals(
                List.of(),
                defined.stream()
                        .filter(key -> !source.contains('"' + key + '"'))
                        .filter(key ->
                                used.stream().noneMatch(family -> family.endsWith(".") && key.startsWith(family)))
                        .sorted()
                        .toList(),
                "unused");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyPatternWithArgumentsCanBeFormatted(Path bundle) throws IOException {
        messages(bundle).forEach((key, value) -> {
            String pattern = value.toString();
            if (pattern.contains("{0")) {
                assertDoesNotThrow(() -> new MessageFormat(pattern), key.toString());
                assertFalse(
                        LONE_APOSTROPHE.matcher(pattern).find(), key + " has an apostrophe, which quotes what follows");
            }
        });
    }
}
