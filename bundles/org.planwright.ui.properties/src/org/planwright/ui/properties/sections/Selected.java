package org.planwright.ui.properties.sections;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.viewers.IFilter;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.Trees;
import org.planwright.core.query.Rows;
import org.planwright.model.Element;
import org.planwright.model.Extensible;
import org.planwright.model.Extension;
import org.planwright.model.Foreign;
import org.planwright.model.PlanPackage;

/**
 * The editor's selection as one value. The framework would test each of its elements against each section, and would
 * show nothing for a mixture; this way it tests the few kinds, and each kind gets its tabs.
 */
public record Selected(List<String> ids, Set<EClass> kinds) {
    static Selected of(ISelection selection) {
        List<String> ids = new ArrayList<>();
        Set<EClass> kinds = new HashSet<>();
        for (Object each :
                selection instanceof IStructuredSelection structured ? structured.toArray() : new Object[0]) {
            if (each instanceof Element element) {
                ids.add(element.getId());
                List<Extension> extensions =
                        element instanceof Extensible owner && owner.eIsSet(PlanPackage.Literals.EXTENSIBLE__EXTENSIONS)
                                ? owner.getExtensions()
                                : List.of();
                extensions.forEach(extension -> kinds.add(extension.eClass()));
                // What is no work of the project has only the tabs of its extensions.
                if (extensions.isEmpty()
                        || extensions.get(0) instanceof Foreign
                        || Trees.rowOf(element)
                                .filter(row -> !Rows.holdsWork(row))
                                .isEmpty()) {
                    kinds.add(element.eClass());
                }
            }
        }
        return new Selected(ids, kinds);
    }

    /** Those of the type that are still in the plan. */
    <T> List<T> elements(ElementIndex index, Class<T> type) {
        List<T> elements = new ArrayList<>(ids.size());
        ids.forEach(id -> index.find(id, type).ifPresent(elements::add));
        return elements;
    }

    /** Lets a section pass while one of the classes is selected that {@code plugin.xml} names after a colon. */
    public static final class Has implements IFilter, IExecutableExtension {
        private List<String> names = List.of();

        @Override
        public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
            names = List.of(((String) data).split(","));
        }

        @Override
        public boolean select(Object input) {
            return input instanceof Selected selected
                    && selected.kinds().stream().map(EClass::getName).anyMatch(names::contains);
        }
    }
}
