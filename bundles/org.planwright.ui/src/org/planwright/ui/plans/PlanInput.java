package org.planwright.ui.plans;

import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.text.Icon;

/** An editor's handle on an open plan. One with a file returns after a restart. */
public record PlanInput(OpenPlan plan) implements IEditorInput, IPersistableElement {
    private static final String PATH = "path";

    /** Makes the inputs of the editors that were open at the last exit. */
    public static final class Factory implements IElementFactory {
        @Override
        public @Nullable IAdaptable createElement(IMemento memento) {
            String path = memento.getString(PATH);
            return path == null ? null : new PlanInput(OpenPlans.get().of(Path.of(path)));
        }
    }

    @Override
    public boolean exists() {
        return plan.file().isPresent();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.PLAN.descriptor();
    }

    @Override
    public String getName() {
        return plan.name();
    }

    @Override
    public String getToolTipText() {
        return plan.file().map(Path::toString).orElse(plan.name());
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return exists() ? this : null;
    }

    @Override
    public String getFactoryId() {
        return "org.planwright.ui.planInput";
    }

    @Override
    public void saveState(IMemento memento) {
        plan.file().ifPresent(file -> memento.putString(PATH, file.toString()));
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return Platform.getAdapterManager().getAdapter(this, type);
    }
}
