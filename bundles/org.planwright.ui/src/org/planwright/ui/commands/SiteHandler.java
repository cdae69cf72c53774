package org.planwright.ui.commands;

import java.util.Map;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.canvas.Draft;
import org.planwright.ui.editor.DocumentEditor;

/** A handler for a family of commands on the editor in front. {@code plugin.xml} names the member after a colon. */
public abstract class SiteHandler<E extends Enum<E>> extends ContextHandler
        implements IExecutableExtension, IElementUpdater {
    private final Class<E> family;
    private String member = "";

    protected SiteHandler(Class<E> family) {
        this.family = family;
    }

    protected abstract SiteAction action(E command);

    @Override
    public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
        member = (String) data;
    }

    private SiteAction action() {
        return action(Enum.valueOf(family, member));
    }

    @Override
    protected boolean isEnabledIn(@Nullable Object evaluationContext) {
        return ActiveEditor.in(evaluationContext)
                .flatMap(DocumentEditor::site)
                .filter(action()::appliesTo)
                .isPresent();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        ActiveEditor.in(event.getApplicationContext())
                .ifPresent(editor -> editor.site().ifPresent(site -> {
                    if (Draft.inFocus().map(Draft::commit).orElse(true)) {
                        site.cancelGesture();
                        editor.getSite().getPage().activate(editor);
                        site.attempt(() -> action().runOn(site));
                        // A toggle has flipped itself, whether or not the state did.
                        editor.refreshCommands();
                    }
                }));
        return null;
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(ActiveEditor.in(element.getServiceLocator())
                .flatMap(DocumentEditor::site)
                .filter(action()::isCheckedIn)
                .isPresent());
    }
}
