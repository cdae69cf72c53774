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
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.model.Documented;
import org.planwright.model.Element;
import org.planwright.model.Extensible;
import org.planwright.model.Extension;
import org.planwright.model.Foreign;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/**
 * The editor's selection as one value. The framework would test each of its elements against each section, and would
 * show nothing for a mixture; this way it tests the few kinds, and each kind gets its tabs.
 *
 * @param tasks whether each schedule among them is a task, as opposed to one of several bars
 */
public record Selected(List<String> ids, Set<EClass> kinds, boolean tasks) {
    static Selected of(ISelection selection) {
        List<String> ids = new ArrayList<>();
        Set<EClass> kinds = new HashSet<>();
        boolean tasks = true;
        for (Object each :
                selection instanceof IStructuredSelection structured ? structured.toArray() : new Object[0]) {
            if (each instanceof Element element) {
                ids.add(element.getId());
                tasks &= !(element instanceof Schedule schedule) || Rows.isTask(schedule);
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
                    Projects.scheduleOf(element).ifPresent(task -> kinds.add(task.eClass()));
                }
            }
        }
        return new Selected(ids, kinds, tasks);
    }

    /** Those of the type that are still in the plan. */
    <T> List<T> elements(ElementIndex index, Class<T> type) {
        List<T> elements = new ArrayList<>(ids.size());
        ids.forEach(id -> index.find(id)
                .map(element -> standingFor(element, type))
                .filter(type::isInstance)
                .map(type::cast)
                .ifPresent(elements::add));
        return elements;
    }

    /** The row of a task stands for its bar, unless that would hide notes or documents of its own. */
    private static Element standingFor(Element element, Class<?> type) {
        boolean noted = type == Documented.class
                && element instanceof Row row
                && (!row.getNotes().isEmpty() || !row.getDocuments().isEmpty());
        return noted
                ? element
                : Projects.scheduleOf(element)
                        .filter(type::isInstance)
                        .map(Element.class::cast)
                        .orElse(element);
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

    /** Lets a section pass for schedules that are all tasks, or that are not, as {@code plugin.xml} says. */
    public static final class Tasks implements IFilter, IExecutableExtension {
        private boolean wanted;

        @Override
        public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
            wanted = Boolean.parseBoolean((String) data);
        }

        @Override
        public boolean select(Object input) {
            return input instanceof Selected selected
                    && selected.kinds().contains(PlanPackage.Literals.SCHEDULE)
                    && selected.tasks() == wanted;
        }
    }
}
