package org.planwright.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** One extension of the point {@code formats}. Its classes are loaded only when a file needs them. */
final class Format {
    private static final String POINT = "org.planwright.exchange.formats";

    private final IConfigurationElement declaration;

    private Format(IConfigurationElement declaration) {
        this.declaration = declaration;
    }

    static Stream<Format> all() {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(POINT))
                .map(Format::new);
    }

    static Format withId(String id) {
        return all().filter(format -> format.id().equals(id)).findFirst().orElseThrow();
    }

    FormatInfo info() {
        return new FormatInfo(id(), type());
    }

    String id() {
        return declaration.getAttribute("id");
    }

    FileType type() {
        return new FileType(
                declaration.getAttribute("name"),
                List.of(declaration.getAttribute("extensions").split(",")));
    }

    boolean hasSignature() {
        return declaration.getAttribute("signature") != null;
    }

    boolean recognises(String start) {
        return hasSignature()
                && Pattern.compile(declaration.getAttribute("signature"), Pattern.DOTALL)
                        .matcher(start)
                        .lookingAt();
    }

    boolean isReadable() {
        return declaration.getAttribute("reader") != null;
    }

    boolean isWritable() {
        return declaration.getAttribute("writer") != null;
    }

    /** What to do with a file of a format that is known but not read. */
    String advice() {
        return Objects.requireNonNullElse(declaration.getAttribute("advice"), "");
    }

    PlanReader reader() {
        return (PlanReader) create("reader");
    }

    PlanWriter writer() {
        return (PlanWriter) create("writer");
    }

    private Object create(String attribute) {
        try {
            return declaration.createExecutableExtension(attribute);
        } catch (CoreException e) {
            throw new IllegalStateException("The format " + id() + " is not installed properly", e);
        }
    }
}
