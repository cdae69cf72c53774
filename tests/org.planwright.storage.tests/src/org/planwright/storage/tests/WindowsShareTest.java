package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.AtomicFile;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.disk.RealFiles;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.session.FileSession;
import org.planwright.storage.session.PlanFiles;

class WindowsShareTest {
    private final WindowsShare share = new WindowsShare();

    @TempDir
    Path folder;

    private Path real;
    private Path file;

    @BeforeEach
    void aSharedPlan() throws IOException {
        real = Person.planFile(folder.toRealPath(), Mode.SHARED, 2);
        file = share.wrap(real);
    }

    private void editAndCompact() throws IOException {
        Person aiko = new Person("Aiko", file);
        assertEquals(Optional.empty(), aiko.session.readOnly());
        aiko.addRow("aiko");
        aiko.save();
        aiko.compact();

        PlanFiles.Contents contents = PlanFiles.read(real, Person.QUIET);
        assertEquals(List.of(3, 0), List.of(contents.plan().getRows().size(), contents.records()));
        assertEquals(List.of(".shop.pwplan.d", "shop.pwplan"), new SystemDisk().list(folder));
    }

    private static AclEntry entryFor(String name) {
        record Account(String getName) implements UserPrincipal {}
        return AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(new Account(name))
                .setPermissions(AclEntryPermission.WRITE_DATA)
                .build();
    }

    @Test
    void aShareThatOnlySeemsReadOnlyIsEdited() throws IOException {
        share.deniesWriteAccess = true;
        assertFalse(Files.isWritable(file));

        editAndCompact();
    }

    @Test
    void oneThatIsReadOnlyIsNamed() throws IOException {
        share.readOnly = true;

        String reason = new Person("Aiko", file).session.readOnly().orElseThrow();

        assertTrue(reason.contains("You may not write to the folder " + real.getParent()), reason);
    }

    @Test
    void aDeduplicatedPlanIsAFile() throws IOException {
        share.deduplicated = true;
        assertFalse(Files.isRegularFile(file));

        assertTrue(RealFiles.isFile(file) && PlanFiles.isPlan(file));
        assertFalse(RealFiles.isFile(file.getParent()));
        editAndCompact();
    }

    @ParameterizedTest
    @CsvSource({"cifs,false", "smbfs,false", "fuse.smbnetfs,false", "ext4,true", "nfs4,true"})
    void theModesThatAUnixClientShowsOfSuchAShareAreNotBelieved(String type, boolean believed) {
        assertEquals(believed, RealFiles.modesAreReal(type));
    }

    @Test
    void theFoldersAboveNeedNotBeListable() throws IOException {
        share.hidesFoldersAbove = true;

        editAndCompact();
        AtomicFile.write(file.resolveSibling("new.csv"), out -> out.write('x'));

        assertEquals("x", Files.readString(folder.resolve("new.csv")));
    }

    @Test
    void everyRenameOutlastsAScannerThatTakesFourSeconds() throws IOException {
        AtomicLong now = new AtomicLong();
        Pace pace = new Pace() {
            @Override
            public long nanos() {
                return now.get();
            }

            @Override
            public void pause(Duration duration) {
                now.addAndGet(duration.toNanos());
            }
        };
        Map<Path, Long> since = new HashMap<>();
        share.scanning = path -> {
            boolean held = now.get() - since.computeIfAbsent(path, any -> now.get())
                    < Duration.ofSeconds(4).toNanos();
            since.keySet().removeIf(scanned -> !held);
            return held;
        };
        PlanFile plan = new PlanFile(
                file, new Host(new SystemDisk(), Plans.CLOCK, pace, loop -> {}, new Computer().new Program()));
        PlanSession session = FileSession.open(plan, Person.access("Aiko"), Runnable::run, Person.QUIET);

        RowEdits.add(session.document(), session.document().plan(), null, NewElements.row("New"));
        session.switchMode(Mode.SINGLE, Person.QUIET);

        assertEquals(3, PlanFiles.read(real, Person.QUIET).plan().getRows().size());
        assertFalse(Files.exists(FaultyShare.hiddenFolder(real).resolve("lock")));
    }

    @Test
    void soDoThoseOfAnExportAndOfTheOutbox() throws IOException {
        AtomicInteger attempts = new AtomicInteger();
        share.scanning = path -> attempts.incrementAndGet() % 3 != 0;
        Workplace place = new Workplace();
        Person aiko = new Person(Person.access("Aiko"), real, place);
        place.program.profile.setHook(operation -> {
            if ("rename".equals(operation) && share.scanning.test(real)) {
                throw new AccessDeniedException("outbox");
            }
        });

        AtomicFile.write(file.resolveSibling("new.csv"), out -> out.write('x'));
        aiko.addRow("waiting");

        assertEquals("x", Files.readString(folder.resolve("new.csv")));
        assertEquals(Optional.empty(), aiko.session.profileProblem());
        assertEquals(6, attempts.get());
    }

    @Test
    void inheritedPermissionsGoOnFollowingTheFolder() throws IOException {
        share.inherited = List.of(entryFor("Planners"));

        editAndCompact();

        assertEquals(Map.of(), share.explicit);
    }

    @Test
    void aPlanThatIsOpenToAllIsNotClosedToAll() throws IOException {
        share.inherited = List.of(entryFor("Planners"));
        share.explicit.put(real, List.of());

        editAndCompact();

        assertEquals(Map.of(), share.explicit);
    }

    @Test
    void permissionsThatWereSetOnThePlanStay() throws IOException {
        share.inherited = List.of(entryFor("Everybody"));
        share.explicit.put(real, List.of(entryFor("Board")));

        editAndCompact();

        assertEquals(List.of(entryFor("Board")), share.explicit.get(real));
    }
}
