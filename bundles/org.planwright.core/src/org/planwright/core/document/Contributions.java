package org.planwright.core.document;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** Makes what other bundles declare at an extension point. Outside the platform there is nothing. */
public final class Contributions {
    private Contributions() {}

    public static Stream<IConfigurationElement> declared(String point, String element) {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        return registry == null
                ? Stream.empty()
                : Stream.of(registry.getConfigurationElementsFor(point))
                        .filter(each -> each.getName().equals(element));
    }

    /** A new instance of the class that it names. */
    public static <T> T create(IConfigurationElement declaration, Class<T> type) {
        try {
            return type.cast(declaration.createExecutableExtension("class"));
        } catch (CoreException e) {
            throw new IllegalStateException(declaration.getContributor().getName() + " is not installed properly", e);
        }
    }

    public static <T> List<T> all(String point, String element, Class<T> type) {
        return declared(point, element).map(each -> create(each, type)).toList();
    }
}
