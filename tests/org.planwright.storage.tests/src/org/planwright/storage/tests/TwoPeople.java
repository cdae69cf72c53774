package org.planwright.storage.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.storage.Mode;

/** Aiko and Ben have one shared plan open, with the rows r0 to r3 and the linked schedules s0 to s3. */
abstract class TwoPeople {
    @TempDir
    Path folder;

    Path file;
    Person aiko;
    Person ben;

    @BeforeEach
    void open() throws IOException {
        file = Person.planFile(Files.createTempDirectory(folder, "share"), Mode.SHARED, 4);
        aiko = new Person("Aiko", file);
        ben = new Person("Ben", file);
    }

    /** What both did without knowing of the other reaches the file, Aiko's first. */
    void meet() throws IOException {
        Person.syncAll(aiko, ben);
    }
}
