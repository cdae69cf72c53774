package org.planwright.ui.commands;

import java.util.Optional;
import java.util.function.Function;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.editor.PageEdits;

/** What one command does with the editor in front: a {@link DocumentAction} or a {@link ChartAction}. */
public interface SiteAction {
    /** Whether the command is enabled. */
    boolean appliesTo(DocumentSite site);

    void runOn(DocumentSite site);

    /** For a command that shows a state. */
    default boolean isCheckedIn(DocumentSite site) {
        return false;
    }

    /** While a page that takes the command is in front, that decides and acts. */
    default DocumentAction orOnPage(PageEdits.Edit edit) {
        Function<DocumentSite, Optional<Runnable>> own =
                site -> site.pages().inFront(PageEdits.class).flatMap(page -> page.action(edit));
        return new DocumentAction(
                site -> appliesTo(site) || own.apply(site).isPresent(),
                site -> own.apply(site).ifPresentOrElse(Runnable::run, () -> runOn(site)));
    }
}
