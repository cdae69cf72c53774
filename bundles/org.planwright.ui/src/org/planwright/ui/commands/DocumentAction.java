package org.planwright.ui.commands;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.planwright.ui.editor.DocumentSite;

/** What one command does with any document. */
public record DocumentAction(Predicate<DocumentSite> applies, Consumer<DocumentSite> run) implements SiteAction {
    public static DocumentAction always(Consumer<DocumentSite> run) {
        return when(site -> true, run);
    }

    public static DocumentAction when(Predicate<DocumentSite> applies, Consumer<DocumentSite> run) {
        return new DocumentAction(applies, run);
    }

    /** Disabled while the document is read-only. */
    public DocumentAction editing() {
        return when(site -> !site.plan().isReadOnly() && applies.test(site), run);
    }

    @Override
    public boolean appliesTo(DocumentSite site) {
        return applies.test(site);
    }

    @Override
    public void runOn(DocumentSite site) {
        run.accept(site);
    }
}
