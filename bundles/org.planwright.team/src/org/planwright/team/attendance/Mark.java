package org.planwright.team.attendance;

import java.util.Optional;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.model.Reason;

/** What a cell of attendance holds. */
public record Mark(Optional<Reason> reason, String comment) {
    public static final Mark NONE = new Mark(Optional.empty(), "");

    public static Mark at(Agenda agenda, PersonDay cell) {
        return agenda.absence(cell.person(), cell.day())
                .map(entry -> new Mark(entry.reason(), entry.schedule().getNotes()))
                .orElse(NONE);
    }

    public String code() {
        return reason.map(Reason::getCode).orElse("");
    }
}
