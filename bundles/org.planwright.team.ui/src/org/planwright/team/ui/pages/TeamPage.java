package org.planwright.team.ui.pages;

import org.planwright.model.Schedule;
import org.planwright.sheets.Sheet;
import org.planwright.sheets.ui.SheetPage;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;

/** A sheet about members, on which the author of a private booking sees its text. */
public abstract class TeamPage<S extends Sheet> extends SheetPage<S> {
    final TeamSite team() {
        return TeamSite.of(site());
    }

    @Override
    protected final String hint() {
        return Messages.get("page.noMembers");
    }

    @Override
    protected final String text(Schedule schedule) {
        return team().texts().of(schedule).text();
    }
}
