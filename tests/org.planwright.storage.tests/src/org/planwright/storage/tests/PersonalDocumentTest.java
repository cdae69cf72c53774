package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Extensions;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.session.PersonalDocument;
import org.planwright.team.model.Booking;
import org.planwright.team.personal.BookingText;
import org.planwright.team.personal.PrivateTextStore;

/** Private booking texts, from the profile of release 0.1 to the personal document. */
@Timeout(60)
class PersonalDocumentTest {
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final List<PlanSession> sessions = new ArrayList<>();

    @TempDir
    Path folder;

    private Path profile;

    @BeforeEach
    void aProfileOfTheFirstRelease() throws IOException {
        profile = folder.resolve("profile");
        Path frozen = FirstReleaseTest.FILES.resolve("profile/private");
        Files.createDirectories(profile.resolve("private"));
        for (String name : new SystemDisk().list(frozen)) {
            Files.copy(frozen.resolve(name), profile.resolve("private").resolve(name));
        }
    }

    @AfterEach
    void end() {
        closeAll();
        thread.shutdown();
    }

    private void closeAll() {
        sessions.forEach(session -> onThread(() -> {
                    session.close();
                    return session.closed();
                })
                .join());
        sessions.clear();
    }

    private <T> T onThread(Supplier<T> step) {
        return CompletableFuture.supplyAsync(step, thread).join();
    }

    private Person openFrozen(String name) throws IOException {
        Access access = new Access("Aiko", Computer.PROFILE, FirstReleaseTest.PASSWORD, false);
        return new Person(access, FirstReleaseTest.copy(name, folder), new Workplace());
    }

    private PrivateTextStore store(Person plan) throws IOException {
        PlanSession personal = PersonalDocument.open("Aiko", profile, thread, Person.QUIET);
        sessions.add(personal);
        PrivateTextStore store =
                new PrivateTextStore(personal, plan.document.plan().getId(), plan.session::localSeal);
        store.bringUpToDate(profile, thread, Person.QUIET);
        return store;
    }

    private List<BookingText> textsOf(Person plan) throws IOException {
        PrivateTextStore store = store(plan);
        return onThread(() -> Trees.allSchedules(plan.document.plan()).stream()
                .flatMap(each -> Extensions.find(each, Booking.class).stream())
                .flatMap(booking -> store.find(booking.getPrivateKey()).stream())
                .toList());
    }

    private boolean isInClear(String text) throws IOException {
        closeAll();
        try (Stream<Path> paths = Files.walk(profile)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                if (Files.readString(path, StandardCharsets.ISO_8859_1).contains(text)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Test
    void theTextsOfTheFirstReleaseMoveInAndThoseOfAnEncryptedPlanAreSealed() throws IOException {
        Person team = openFrozen("team");
        Person board = openFrozen("encrypted");
        assertTrue(isInClear("merger"));

        for (int opening = 0; opening < 2; opening++) {
            assertEquals(List.of(new BookingText("Dentist", "Bring the X-ray")), textsOf(team));
            assertEquals(List.of(new BookingText("Lawyer", "About the merger")), textsOf(board));
            assertFalse(isInClear("merger"));
        }

        assertEquals(List.of(), new SystemDisk().list(profile.resolve("private")));
    }

    @Test
    void aFirstPasswordLeavesNothingInClearAndLaterOnesLoseNothing() throws IOException {
        Person team = openFrozen("team");
        List<BookingText> texts = textsOf(team);
        assertTrue(isInClear("Dentist"));

        for (String password : List.of("first", "second")) {
            team.session.setPasswords(password, null, Person.QUIET);
            assertEquals(texts, textsOf(team));
            assertFalse(isInClear("Dentist"));
        }
        team.session.setPasswords(null, null, Person.QUIET);

        assertEquals(texts, textsOf(team));
    }

    @Test
    void twoWorkbenchesKeepEachOthersTexts() throws IOException {
        Person plan = new Person("Aiko", Person.planFile(folder, Mode.SHARED, 1));
        Map<String, BookingText> added = new HashMap<>();
        for (PrivateTextStore store : List.of(store(plan), store(plan))) {
            BookingText text = new BookingText("sealed:" + added.size(), "Line\n二");
            added.put(onThread(() -> store.add(text)), text);
        }
        closeAll();

        PrivateTextStore later = store(plan);

        added.forEach((key, text) -> assertEquals(Optional.of(text), onThread(() -> later.find(key))));
    }

    @Test
    void whatCannotBeReadIsReportedAndLeftAsItIs() throws IOException {
        Person team = openFrozen("team");
        Path former = PrivateTextStore.formerFile(profile, team.document.plan().getId());
        Files.writeString(former, "key=\\uZZ");
        assertTrue(assertThrows(PlanFileException.class, () -> store(team))
                .getMessage()
                .startsWith(former.toString()));
        closeAll();
        Path personal = Files.writeString(PersonalDocument.fileIn(profile), "Rubbish");

        assertThrows(PlanFileException.class, () -> store(team));

        assertEquals(List.of("key=\\uZZ", "Rubbish"), List.of(Files.readString(former), Files.readString(personal)));
    }
}
