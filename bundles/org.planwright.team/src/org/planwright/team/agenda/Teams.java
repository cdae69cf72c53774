package org.planwright.team.agenda;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Ids;
import org.planwright.core.edit.Extensions;
import org.planwright.model.Named;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.team.model.Booking;
import org.planwright.team.model.Category;
import org.planwright.team.model.LeaveWeight;
import org.planwright.team.model.Reason;
import org.planwright.team.model.Team;
import org.planwright.team.model.TeamFactory;
import org.planwright.team.text.Messages;

/** Finds the team's data in a plan, and adds what is missing. Adding belongs inside an edit. */
public final class Teams {
    private Teams() {}

    /** One that is in no plan, where the plan has none. */
    public static Team read(Plan plan) {
        return Extensions.find(plan, Team.class).orElseGet(TeamFactory.eINSTANCE::createTeam);
    }

    /** A new one starts with the usual reasons. */
    public static Team ensure(Plan plan) {
        return Extensions.ensure(plan, Team.class, () -> {
            Team team = TeamFactory.eINSTANCE.createTeam();
            team.getReasons()
                    .addAll(List.of(
                            usual("leave", 0x98D0BA, LeaveWeight.WHOLE, true),
                            usual("half", 0x8FD0D8, LeaveWeight.HALF, false),
                            usual("sick", 0xEDA39D, LeaveWeight.NONE, true),
                            usual("trip", 0xECCA94, LeaveWeight.NONE, true),
                            usual("home", 0xC3B2E8, LeaveWeight.NONE, false)));
            return team;
        });
    }

    private static Reason usual(String key, int rgb, LeaveWeight weight, boolean blocking) {
        String[] codeAndName = Messages.get("reason." + key).split(" ", 2);
        Reason reason = reason(codeAndName[0], codeAndName[1], new Colour(rgb));
        reason.setId(Ids.derived("", key));
        reason.setWeight(weight);
        reason.setBlocking(blocking);
        return reason;
    }

    public static Reason reason(String code, String name, Colour colour) {
        Reason reason = TeamFactory.eINSTANCE.createReason();
        reason.setId(Ids.random());
        reason.setCode(code);
        reason.setName(name);
        reason.setColour(colour);
        return reason;
    }

    public static Category category(String name, @Nullable Colour colour) {
        Category category = TeamFactory.eINSTANCE.createCategory();
        category.setId(Ids.random());
        category.setName(name);
        category.setColour(colour);
        return category;
    }

    /** A span that was drawn in a member's row of the chart has none yet. */
    public static Booking booking(Schedule schedule) {
        return Extensions.ensure(schedule, Booking.class, TeamFactory.eINSTANCE::createBooking);
    }

    /** Adds one to the list if none has the name. */
    public static <T extends Named> T named(List<T> known, String name, Supplier<T> maker) {
        return known.stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseGet(() -> {
                    known.add(maker.get());
                    return known.get(known.size() - 1);
                });
    }
}
