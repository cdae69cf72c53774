package org.planwright.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.osgi.framework.Bundle;

/** What other bundles add to the plan editor. */
public final class EditorParts {
    private EditorParts() {}

    static List<IConfigurationElement> of(String kind) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.planwright.ui.editorParts"))
                .filter(part -> part.getName().equals(kind))
                .toList();
    }

    /** The workbench shows the commands of a bundle as enabled until that has started, even with no plan open. */
    public static void startBundles() {
        Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.commands"))
                .filter(command -> String.valueOf(command.getAttribute("id")).startsWith("org.planwright."))
                .map(command -> command.getContributor().getName())
                .distinct()
                .forEach(name -> SafeRunner.run(() -> Platform.getBundle(name).start(Bundle.START_TRANSIENT)));
    }
}
