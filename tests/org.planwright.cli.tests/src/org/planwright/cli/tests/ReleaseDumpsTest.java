package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts that read the dumps of release 0.1 find every field, with its value. */
class ReleaseDumpsTest {
    private static final Path FROZEN = Path.of("../org.planwright.storage.tests/files/release-0.1");

    @ParameterizedTest
    @ValueSource(strings = {"single", "shared", "encrypted", "team"})
    void everyFieldKeepsItsValue(String name, @TempDir Path folder) throws IOException {
        Path plan = Files.copy(FROZEN.resolve(name + ".pwplan"), folder.resolve("old.pwplan"));
        String password = name.equals("encrypted") ? "sesame" : null;

        String dumped = Outcome.withPassword(password, new byte[0], "dump", plan)
                .succeeded()
                .out();

        assertKept("", Outcome.parse(Files.readString(FROZEN.resolve(name + ".json"))), Outcome.parse(dumped));
    }

    private static void assertKept(String place, JsonNode old, JsonNode present) {
        assertEquals(old.getNodeType(), present.getNodeType(), place);
        if (old.isObject()) {
            old.properties()
                    .forEach(field ->
                            assertKept(place + "/" + field.getKey(), field.getValue(), present.path(field.getKey())));
        } else if (old.isArray()) {
            assertEquals(old.size(), present.size(), place);
            for (int i = 0; i < old.size(); i++) {
                assertKept(place + "/" + i, old.get(i), present.get(i));
            }
        } else {
            assertEquals(old, present, place);
        }
    }
}
