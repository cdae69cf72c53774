package org.planwright.ui.properties.information;

import org.planwright.model.Schedule;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.DocumentAction;
import org.planwright.ui.commands.SiteAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.Pages;
import org.planwright.ui.properties.styles.ColourRules;
import org.planwright.ui.properties.styles.FavouriteQuestion;
import org.planwright.ui.properties.styles.Favourites;
import org.planwright.ui.properties.styles.StyleDialog;

/** The commands for the plan as a whole. */
public final class InformationHandler extends SiteHandler<InformationHandler.Member> {
    enum Member {
        INFORMATION,
        COLOUR_RULES,
        FAVOURITES,
        ADD_FAVOURITE
    }

    public InformationHandler() {
        super(Member.class);
    }

    @Override
    protected SiteAction action(Member command) {
        return switch (command) {
            case INFORMATION ->
                ChartAction.toggle(
                        site -> site.pages().isInFront(InformationPage.ID),
                        site -> site.pages()
                                .show(site.pages().isInFront(InformationPage.ID) ? Pages.CHART : InformationPage.ID));
            case COLOUR_RULES -> DocumentAction.always(site -> new StyleDialog<>(site, new ColourRules(site)).open());
            case FAVOURITES -> DocumentAction.always(site -> new StyleDialog<>(site, new Favourites(site)).open());
            case ADD_FAVOURITE ->
                ChartAction.onSelected(
                                Schedule.class,
                                (site, schedules) -> new FavouriteQuestion(site, schedules.get(0)).open())
                        .only(site -> site.selection().size() == 1)
                        .editing();
        };
    }
}
