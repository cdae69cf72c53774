package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What keeps the product's sources easy to find one's way in. */
class StructureTest {
    private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);", Pattern.MULTILINE);
    private static final Pattern USE = Pattern.compile("\\b(org\\.planwright(?:\\.[a-z]\\w*)+)\\.[A-Z]");

    /** By the platform's convention each bundle has one of each. */
    private static final Set<String> EVERYWHERE = Set.of("Messages.java", "package-info.java");

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path bundle : MessageKeysTest.bundles()) {
            try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            }
        }
        assertTrue(sources.size() > 500, sources.size() + " sources");
        return sources;
    }

    /** The packages that lie on a cycle or between two: what is left when all ends are cut off. */
    private static Map<String, Set<String>> entangled(Map<String, Set<String>> uses) {
        Map<String, Set<String>> left = new TreeMap<>(uses);
        boolean shrinking = true;
        while (shrinking) {
            Set<String> used = left.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
            shrinking = left.entrySet()
                    .removeIf(each ->
                            !used.contains(each.getKey()) || Collections.disjoint(each.getValue(), left.keySet()));
        }
        return left;
    }

    @Test
    void noPackagesFormACycle() throws IOException {
        Map<String, Set<String>> uses = new HashMap<>();
        for (Path source : sources()) {
            String text = Files.readString(source);
            String own =
                    PACKAGE.matcher(text).results().findFirst().orElseThrow().group(1);
            USE.matcher(text)
                    .results()
                    .map(use -> use.group(1))
                    .filter(other -> !other.equals(own))
                    .forEach(other ->
                            uses.computeIfAbsent(own, any -> new TreeSet<>()).add(other));
        }

        assertEquals(Set.of(), entangled(uses).keySet());
    }

    @Test
    void aCycleWouldBeNamed() {
        Map<String, Set<String>> uses =
                Map.of("top", Set.of("a"), "a", Set.of("b"), "b", Set.of("a", "low"), "low", Set.of("model"));

        assertEquals(Set.of("a", "b"), entangled(uses).keySet());
    }

    @Test
    void noClassNameIsUsedTwice() throws IOException {
        Map<String, List<Path>> byName = sources().stream()
                .collect(Collectors.groupingBy(source -> source.getFileName().toString()));
        byName.keySet().removeAll(EVERYWHERE);
        byName.values().removeIf(same -> same.size() == 1);

        assertEquals(Map.of(), byName);
    }
}
