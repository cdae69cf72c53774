package org.planwright.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.jspecify.annotations.Nullable;

/** A handler that is enabled or not by what the workbench's context holds. */
public abstract class ContextHandler extends AbstractHandler {
    private boolean announcing;

    protected abstract boolean isEnabledIn(@Nullable Object evaluationContext);

    /**
     * A menu item that hears of a change asks again, for its own part and then for the active one. While a dialog is
     * open their answers differ, so following each would never end.
     */
    @Override
    public final void setEnabled(@Nullable Object evaluationContext) {
        if (!announcing) {
            announcing = true;
            try {
                setBaseEnabled(isEnabledIn(evaluationContext));
            } finally {
                announcing = false;
            }
        }
    }
}
