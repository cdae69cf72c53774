package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.fixtures.Plans;
import org.planwright.storage.Mode;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.secrets.Salt;

class PasswordsTest {
    private static final byte[] ADD_ROW =
            Outcome.script("{'op':'addRow','text':'Merger'}").getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private static Outcome with(@Nullable String password, Object... arguments) {
        return Outcome.withPassword(password, ADD_ROW, arguments);
    }

    private Path plan(@Nullable String toOpen, @Nullable String toEdit) throws IOException {
        Path plan = folder.resolve("shop.pwplan");
        Protection protection =
                Protection.NONE.withPasswords(Password.of(toOpen), Password.of(toEdit), Salt.random(10));
        PlanCopy.of(Plans.chains(1)).write(plan, Mode.SHARED, protection, new NullProgressMonitor());
        return plan;
    }

    @Test
    void everyCommandNeedsThePasswordAndLeavesNothingInClear() throws IOException {
        Path plan = plan("open", null);
        Path out = folder.resolve("out.pwplan");
        for (List<?> command : List.of(
                List.of("edit", plan),
                List.of("mode", plan, "single"),
                List.of("convert", plan, out),
                List.of("merge", plan, plan, plan, "-o", out),
                List.of("check", plan, "--repair", out),
                List.of("check", plan),
                List.of("dump", plan),
                List.of("log", plan),
                List.of("diff", plan, plan))) {
            with(null, command.toArray()).assertFailure(1, plan, "PLANWRIGHT_PASSWORD");
            with("wrong", command.toArray()).assertFailure(1, plan, "password is wrong");
            with("open", command.toArray()).succeeded();
            assertFalse(Files.readString(Files.exists(out) ? out : plan).contains("Merger"), command::toString);
        }
        assertTrue(with("open", "dump", out).out().contains("Merger"));
    }

    @Test
    void withoutThePasswordToEditThePlanIsOnlyRead() throws IOException {
        Path plan = plan(null, "edit");
        byte[] before = Files.readAllBytes(plan);

        run("dump", plan).succeeded();
        with(null, "edit", plan).assertFailure(1, plan, "PLANWRIGHT_PASSWORD");
        with("wrong", "mode", plan, "single").assertFailure(1, plan, "password");
        with(null, "merge", plan, plan, plan, "-o", plan).assertFailure(1, plan, "PLANWRIGHT_PASSWORD");
        assertArrayEquals(before, Files.readAllBytes(plan));

        assertTrue(with("edit", "edit", plan).answers().get(0).get("ok").asBoolean());
    }

    @Test
    void encryptingNeedsAPasswordAndAPlanFile() throws IOException {
        Path created = folder.resolve("new.pwplan");
        Path plain = plan(null, null);

        run("new", created, "--encrypt").assertFailure(1, "PLANWRIGHT_PASSWORD");
        assertFalse(Files.exists(created));
        with("open", "convert", plain, folder.resolve("a.json"), "--encrypt").assertFailure(2, ".pwplan");
        with("open", "convert", plain, created, "--encrypt").succeeded();
        run("dump", created).assertFailure(1, "encrypted");
    }
}
