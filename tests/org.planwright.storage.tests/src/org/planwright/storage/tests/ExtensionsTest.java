package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.ETypedElement;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planwright.core.document.Refusal;
import org.planwright.model.Extension;
import org.planwright.model.PlanPackage;
import org.planwright.model.impl.ExtensionImpl;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.format.ChangeReader;
import org.planwright.storage.session.Loop;

/** Storage knows nothing of this package, which stands for a feature such as duty rosters. */
class ExtensionsTest {
    private static final String URI = "urn:example:roster";

    private final EClass shift = EcoreFactory.eINSTANCE.createEClass();
    private final EAttribute tags = EcoreFactory.eINSTANCE.createEAttribute();
    private final EReference covers = EcoreFactory.eINSTANCE.createEReference();
    private final EReference breaks = EcoreFactory.eINSTANCE.createEReference();

    @TempDir
    Path folder;

    @BeforeEach
    void install() {
        shift.setName("Shift");
        shift.getESuperTypes().add(PlanPackage.Literals.EXTENSION);
        addList(tags, "tags", EcorePackage.Literals.ESTRING);
        addList(covers, "covers", PlanPackage.Literals.SCHEDULE);
        addList(breaks, "breaks", shift);
        breaks.setContainment(true);
        EPackage roster = EcoreFactory.eINSTANCE.createEPackage();
        roster.setNsURI(URI);
        roster.setNsPrefix("roster");
        roster.getEClassifiers().add(shift);
        roster.setEFactoryInstance(new EFactoryImpl() {
            @Override
            public EObject create(EClass type) {
                ExtensionImpl extension = new ExtensionImpl() {};
                extension.eSetClass(type);
                return extension;
            }
        });
        EPackage.Registry.INSTANCE.put(URI, roster);
    }

    private void addList(EStructuralFeature feature, String name, EClassifier type) {
        feature.setName(name);
        feature.setEType(type);
        feature.setUpperBound(ETypedElement.UNBOUNDED_MULTIPLICITY);
        shift.getEStructuralFeatures().add(feature);
    }

    @AfterEach
    void uninstall() {
        EPackage.Registry.INSTANCE.remove(URI);
    }

    private Extension addShift(Person person) {
        Extension night = (Extension) EcoreUtil.create(shift);
        night.eSet(tags, List.of("night duty", "", " <2> "));
        night.eSet(covers, List.of(person.schedule("s2"), person.schedule("s0")));
        night.eSet(breaks, List.of(EcoreUtil.create(shift)));
        person.document.edit(
                "Add a shift", () -> person.row("r1").getExtensions().add(night));
        return night;
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void theirDataIsKeptAndMakesThePlanReadOnlyWhereTheyAreMissing(Mode mode) throws IOException {
        Path file = Person.planFile(folder, mode, 3);
        Person aiko = new Person("Aiko", file);
        addShift(aiko);
        aiko.save();

        assertTrue(aiko.describe().contains("tags=[night duty, ,  <2> ] ->s2 ->s0"));
        assertEquals(aiko.describe(), Person.describe(file));
        uninstall();
        aiko.session.close();
        byte[] before = Files.readAllBytes(file);
        Person ben = new Person("Ben", file);
        assertTrue(ben.session.readOnly().orElseThrow().contains(URI));
        assertEquals(List.of("r0", "r1", "r2"), ben.topRows());
        assertThrows(Refusal.class, () -> ben.addRow("more"));
        assertTrue(assertThrows(PlanFileException.class, () -> ben.saveAs(folder.resolve("copy.pwplan"), mode))
                .getMessage()
                .contains(URI));
        assertTrue(assertThrows(IOException.class, ben::compact).getMessage().contains(URI));
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void anOptionalReferenceToWhatAnotherDeletedLetsGoAndIsKeptAsAConflict() throws IOException {
        Path file = Person.planFile(folder, Mode.SHARED, 3);
        Person aiko = new Person("Aiko", file);
        Person ben = new Person("Ben", file);
        Extension night = addShift(aiko);
        ben.delete("s2");
        Person.syncAll(ben, aiko);

        assertEquals(List.of(aiko.schedule("s0")), night.eGet(covers));
        aiko.document.replayChecked(
                ChangeReader.operations(aiko.conflicts().get(0).getOperations()));
        assertEquals(List.of(aiko.schedule("s2"), aiko.schedule("s0")), night.eGet(covers));
    }

    @Test
    void aSessionWithoutThemFollowsTheFileAndStopsEditingWhenTheirDataArrives() throws IOException {
        Path file = Person.planFile(folder, Mode.SHARED, 3);
        Person aiko = new Person("Aiko", file);
        Person ben = new Person("Ben", file);
        Extension night = addShift(aiko);
        aiko.document.edit("Change it", () -> {
            night.eSet(tags, List.of("late"));
            night.eSet(breaks, List.of(EcoreUtil.create(shift)));
            aiko.row("r2").getExtensions().add(night);
            aiko.row("r0").setText("Seen");
        });
        aiko.save();
        uninstall();
        ben.place.run(Loop.Job.FOLLOW);

        assertEquals("Seen", ben.row("r0").getText());
        assertTrue(ben.session.readOnly().orElseThrow().contains(URI));
    }
}
