package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.fixtures.Plans;
import org.planwright.storage.PasswordException;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.repair.Repair;
import org.planwright.storage.secrets.Protection;

class EncryptionTest {
    private static final Path NAME = Path.of("shop.pwplan");
    private static final byte[] SECRET = "Merger with Acme".getBytes(StandardCharsets.UTF_8);

    private static Specimen specimen(@Nullable String toOpen, @Nullable String toEdit) throws IOException {
        return new Specimen(Plans.chains(1000), Specimen.protection(Protection.NONE, toOpen, toEdit))
                .rename("r0", "Merger")
                .compact()
                .rename("r1", "Acme Ltd")
                .append();
    }

    private static Protection opened(Specimen specimen, @Nullable String password) throws IOException {
        PlanFileReader.Loaded loaded = Specimen.read(specimen.bytes, password);
        assertEquals(specimen.describe(), Plans.describe(loaded.document().plan()));
        return loaded.state().protection();
    }

    private static PlanFileException refusal(byte[] bytes, @Nullable String password) {
        return assertThrows(FormatException.class, () -> Specimen.read(bytes, password))
                .about(NAME);
    }

    @Test
    void onlyVersionSaltGenerationAndFramingAreInClear() throws IOException {
        String shape =
                specimen("open", "edit").text().replaceAll("\"[^\"]*\"", "").replaceAll("[\\w+/=]{40,}\n?", "");

        assertEquals("""
                <?xml version= encoding=?>
                <?planwright format= generation=?>
                <encrypted salt= rounds= keys=>
                </encrypted>
                <?snapshot crc=?>
                <?record  crc=?>
                """, shape);
    }

    @Test
    void aMissingPasswordIsToldFromAWrongOne() throws IOException {
        byte[] bytes = specimen("open", null).bytes;

        assertFalse(
                assertInstanceOf(PasswordException.class, refusal(bytes, null)).wrong());
        assertTrue(assertInstanceOf(PasswordException.class, refusal(bytes, "Open"))
                .wrong());
    }

    @Test
    void theEditPasswordAloneOpensAndTheOpenPasswordDoesNotEdit() throws IOException {
        Specimen specimen = specimen("open", "edit");

        assertTrue(opened(specimen, "edit").mayEdit());
        assertFalse(opened(specimen, "open").mayEdit());
        assertTrue(opened(specimen("open", null), "open").mayEdit());
    }

    @Test
    void anEditPasswordAloneLeavesThePlanReadable() throws IOException {
        Specimen specimen = specimen(null, "hunter two");

        assertTrue(specimen.text().contains("Acme Ltd") && !specimen.text().contains("hunter two"));
        assertTrue(opened(specimen, "hunter two").mayEdit());
        assertFalse(assertThrows(
                        PasswordException.class, () -> opened(specimen, null).requireEdit(NAME))
                .wrong());
        assertTrue(assertThrows(
                        PasswordException.class, () -> opened(specimen, "x").requireEdit(NAME))
                .wrong());
    }

    @Test
    void accentsMayBeComposedEitherWay() throws IOException {
        assertTrue(opened(specimen("caf\u00e9", null), "cafe\u0301").isEncrypted());
    }

    @Test
    void checksumsHoldWithoutThePasswordAndWithOtherLineEnds() throws IOException {
        Specimen specimen = specimen("open", null);

        assertEquals(specimen.state.end(), PlanFileReader.verify(new ByteArrayInputStream(specimen.bytes)));
        assertEquals(specimen.text(), PlanText.sealed(specimen.text()));
        specimen.bytes = specimen.text().replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8);
        assertTrue(opened(specimen, "open").isEncrypted());
    }

    @ParameterizedTest
    @ValueSource(strings = {"swap blocks", "drop a block", "repeat a record"})
    void rearrangingIsNoticedThoughTheChecksumsAreRenewed(String harm) throws IOException {
        List<String> lines =
                new ArrayList<>(specimen("open", null).text().lines().toList());
        switch (harm) {
            case "swap blocks" -> Collections.swap(lines, 4, 5);
            case "drop a block" -> lines.remove(lines.indexOf("</encrypted>") - 1);
            default -> lines.add(lines.get(lines.size() - 1));
        }

        byte[] harmed = PlanText.sealed(String.join("\n", lines)).getBytes(StandardCharsets.UTF_8);

        assertTrue(Repair.mayHelp(refusal(harmed, "open")));
    }

    @Test
    void localCopiesAreSealedWithRandomNoncesAndOutliveAChangeOfPasswords() throws IOException {
        Protection first = Specimen.protection(true);
        byte[] sealed = first.seal(SECRET);
        Protection changed = opened(new Specimen(Plans.chains(1), Specimen.protection(first, "new", null)), "new");
        Protection removed = opened(new Specimen(Plans.chains(1), Specimen.protection(changed, null, null)), null);

        assertFalse(Arrays.equals(sealed, first.seal(SECRET)));
        assertArrayEquals(SECRET, changed.unseal(sealed).orElseThrow());
        assertArrayEquals(SECRET, removed.unseal(sealed).orElseThrow());
        assertEquals(Optional.empty(), first.unseal(changed.seal(SECRET)));
        assertEquals(Optional.empty(), Specimen.protection(true).unseal(sealed));
    }
}
