package org.planwright.storage.format;

import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.core.words.Names;
import org.planwright.model.PlanPackage;
import org.planwright.storage.text.Messages;

/** Names classes and features in a file: {@code Row.notes} for the plan's own, {@code uri#Shift.lead} for others. */
final class ModelNames {
    private ModelNames() {}

    static String of(EClass type) {
        EPackage owner = type.getEPackage();
        return owner == PlanPackage.eINSTANCE ? type.getName() : owner.getNsURI() + '#' + type.getName();
    }

    static String of(EStructuralFeature feature) {
        return of(feature.getEContainingClass()) + '.' + feature.getName();
    }

    static EClass type(String name, long line) throws FormatException {
        int hash = name.lastIndexOf('#');
        return type(hash < 0 ? PlanPackage.eNS_URI : name.substring(0, hash), name.substring(hash + 1), line);
    }

    /** Looks only among the installed packages. EMF's own loader would try to fetch an unknown address. */
    static EClass type(String uri, String name, long line) throws FormatException {
        EPackage owner =
                PlanPackage.eNS_URI.equals(uri) ? PlanPackage.eINSTANCE : EPackage.Registry.INSTANCE.getEPackage(uri);
        if (owner == null) {
            throw FormatException.unknownPackage(line, uri);
        }
        if (owner.getEClassifier(name) instanceof EClass type && PlanPackage.Literals.ELEMENT.isSuperTypeOf(type)) {
            return type;
        }
        throw FormatException.unknown(line, name);
    }

    static EStructuralFeature feature(String name, long line) throws FormatException {
        int dot = name.lastIndexOf('.');
        return feature(type(name.substring(0, Math.max(0, dot)), line), name.substring(dot + 1), line);
    }

    static EStructuralFeature feature(EClass type, String name, long line) throws FormatException {
        EStructuralFeature feature = type.getEStructuralFeature(name);
        if (feature == null || feature.isTransient() || feature.isDerived()) {
            throw FormatException.unknown(line, type.getName() + '.' + name);
        }
        return feature;
    }

    /** The value of an attribute. Each data type has its own way to throw on a literal that it does not know. */
    static Object value(EAttribute attribute, String literal, long line) throws FormatException {
        try {
            return attribute.getEType() == EcorePackage.Literals.ESTRING
                    ? literal
                    : EcoreUtil.createFromString(attribute.getEAttributeType(), literal);
        } catch (RuntimeException unreadable) {
            throw FormatException.at(line, Messages.get("format.value", Names.quoted(literal), attribute.getName()));
        }
    }

    static boolean isMissing(@Nullable String uri) {
        return uri != null && !PlanPackage.eNS_URI.equals(uri) && EPackage.Registry.INSTANCE.getEPackage(uri) == null;
    }

    /** The package of the name of a class or a feature, if that is not installed. */
    static Optional<String> missingPackage(@Nullable String name) {
        return Optional.ofNullable(name)
                .filter(known -> known.contains("#"))
                .map(known -> known.substring(0, known.lastIndexOf('#')))
                .filter(ModelNames::isMissing);
    }

    /** From the start of an element to its end. */
    static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }
}
