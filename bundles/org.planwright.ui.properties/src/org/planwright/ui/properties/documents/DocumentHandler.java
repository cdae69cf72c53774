package org.planwright.ui.properties.documents;

import org.planwright.model.Documented;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;

/** The commands for related documents. */
public final class DocumentHandler extends SiteHandler<DocumentHandler.Member> {
    enum Member {
        ATTACH,
        OPEN
    }

    public DocumentHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        return switch (command) {
            case ATTACH ->
                ChartAction.onSelected(
                                Documented.class,
                                (site, owners) ->
                                        site.companion(Documents.class).attachTyped(owners))
                        .editing();
            case OPEN ->
                ChartAction.onSelected(
                                Documented.class,
                                (site, owners) ->
                                        site.companion(Documents.class).openOneOf(owners))
                        .only(site -> site.selection().stream(Documented.class).anyMatch(Documents::hasAny));
        };
    }
}
