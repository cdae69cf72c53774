package org.planwright.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/** What other bundles add to the plan editor. */
final class EditorParts {
    private EditorParts() {}

    static List<IConfigurationElement> of(String kind) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.planwright.ui.editorParts"))
                .filter(part -> part.getName().equals(kind))
                .toList();
    }
}
