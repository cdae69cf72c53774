package org.planwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints results as a Markdown table with one column for each size of plan. */
final class Table {
    private final Map<String, List<String>> lines = new LinkedHashMap<>();

    void add(String measure, String result) {
        keep(measure, result);
        System.err.println(measure + ": " + result);
    }

    private void keep(String measure, String result) {
        lines.computeIfAbsent(measure, key -> new ArrayList<>()).add(result);
    }

    void print(List<String> sizes) {
        System.out.println(sizes.stream().collect(Collectors.joining(" | ", "| Measure | ", " |")));
        System.out.println("| --- ".repeat(sizes.size() + 1) + "|");
        lines.forEach((measure, results) -> System.out.println(
                "| " + measure + " | " + String.join(" | ", results) + " |".repeat(1 + sizes.size() - results.size())));
    }

    /** For {@link #read} in another process. */
    void write(Path file) throws IOException {
        Files.write(
                file,
                lines.entrySet().stream()
                        .flatMap(line -> line.getValue().stream().map(result -> line.getKey() + "\t" + result))
                        .toList());
    }

    void read(Path file) throws IOException {
        Files.readAllLines(file).stream().map(line -> line.split("\t")).forEach(line -> keep(line[0], line[1]));
    }
}
