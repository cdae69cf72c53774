package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planwright.core.document.Refusal;
import org.planwright.fixtures.Plans;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PasswordException;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.secrets.Salt;
import org.planwright.storage.session.PlanFiles;

class ProtectedSessionTest {
    @TempDir
    Path folder;

    private Path file;

    private Person open(Mode mode, @Nullable String toOpen, @Nullable String toEdit, String typed) throws IOException {
        file = folder.resolve("shop.pwplan");
        Protection protection =
                Protection.NONE.withPasswords(Password.of(toOpen), Password.of(toEdit), Salt.random(10));
        PlanFiles.write(file, Plans.chains(3), new Header(mode, Lineage.fresh()).with(protection), Person.QUIET);
        return join("Aiko", typed);
    }

    private Person join(String name, @Nullable String typed) throws IOException {
        return new Person(new Access(name, Computer.PROFILE, typed, false), file, new Workplace());
    }

    private String everythingOnTheShare() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(path, StandardCharsets.ISO_8859_1));
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void nothingOfAnEditIsEverInClearAndItStillSurvivesACrash(Mode mode) throws IOException {
        Person aiko = open(mode, "open", null, "open");
        aiko.disk.setHook(operation -> assertFalse(everythingOnTheShare().contains("Secret")));
        aiko.rename("r0", "Secret one");
        aiko.save();
        aiko.rename("r1", "Secret two");
        aiko.place.kill();

        assertFalse(aiko.place.computer.disk.everything().contains("Secret"));
        assertThrows(PasswordException.class, aiko::again);
        Person back = aiko.again("open");
        back.session.resolvePending(true);
        assertEquals(aiko.describe(), back.describe());
    }

    @Test
    void withoutThePasswordToEditThePlanAndItsCopyAreReadOnly() throws IOException {
        Person aiko = open(Mode.SHARED, "open", "edit", "open");

        assertEquals(Optional.of("The plan is read-only without its password to edit."), aiko.session.readOnly());
        assertThrows(Refusal.class, () -> aiko.addRow("no"));
        assertThrows(PlanFileException.class, () -> aiko.session.setPasswords(null, null, Person.QUIET));
        assertEquals(Optional.empty(), join("Ben", "edit").session.readOnly());

        PlanSession copy = aiko.saveAs(folder.resolve("copy.pwplan"), Mode.SINGLE);
        assertTrue(copy.hasOpenPassword()
                && copy.hasEditPassword()
                && copy.readOnly().isPresent());
        assertThrows(PasswordException.class, () -> PlanFiles.read(copy.file(), Person.QUIET));
    }

    @Test
    void aNewPasswordStopsOthersUntilTheyGiveItAndLosesNoneOfTheirEdits() throws IOException {
        Person aiko = open(Mode.SHARED, "old", null, "old");
        Person ben = join("Ben", "old");
        ben.addRow("waiting");

        aiko.session.setPasswords("new", null, Person.QUIET);

        assertFalse(ben.trySave());
        assertTrue(ben.session.status().problem().startsWith("The plan has a new password"));
        ben.session.close();
        ben.again("new").save();
        aiko.save();
        assertTrue(aiko.has("waiting"));
    }

    @Test
    void aNewPasswordToEditMakesOthersReadOnlyAndHoldsBackTheirEdits() throws IOException {
        Person aiko = open(Mode.SHARED, null, null, "");
        Person ben = join("Ben", null);
        ben.addRow("waiting");

        aiko.session.setPasswords(null, "edit", Person.QUIET);

        assertFalse(ben.trySave());
        assertTrue(ben.session.readOnly().isPresent());
        assertEquals(1, ben.session.status().waiting());
        assertEquals(0, PlanFiles.read(file, Person.QUIET).records());
    }

    @Test
    void aFirstPasswordLeavesNothingInClearBehind() throws IOException {
        Person aiko = open(Mode.SHARED, null, null, "");
        aiko.rename("r0", "Secret one");
        aiko.save();
        aiko.compact();
        aiko.rename("r1", "Secret two");

        aiko.session.setPasswords("open", null, Person.QUIET);

        assertFalse((everythingOnTheShare() + aiko.place.computer.disk.everything()).contains("Secret"));
        assertEquals(2, aiko.session.history().size());
    }
}
