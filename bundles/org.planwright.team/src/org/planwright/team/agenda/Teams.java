package org.planwright.team.agenda;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Ids;
import org.planwright.model.Extensible;
import org.planwright.model.Extension;
import org.planwright.model.Named;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.team.model.Booking;
import org.planwright.team.model.Category;
import org.planwright.team.model.LeaveWeight;
import org.planwright.team.model.MemberGroup;
import org.planwright.team.model.Reason;
import org.planwright.team.model.Team;
import org.planwright.team.model.TeamFactory;
import org.planwright.team.text.Messages;

/** Finds the team's data in a plan, and adds what is missing. Adding belongs inside an edit. */
public final class Teams {
    private Teams() {}

    public static <T extends Extension> Optional<T> find(Extensible owner, Class<T> type) {
        if (owner.eIsSet(PlanPackage.Literals.EXTENSIBLE__EXTENSIONS)) {
            for (Extension each : owner.getExtensions()) {
                if (type.isInstance(each)) {
                    return Optional.of(type.cast(each));
                }
            }
        }
        return Optional.empty();
    }

    /** Its id follows from the owner's, so that two people who add it at once add one. */
    public static <T extends Extension> T attach(Extensible owner, T extension) {
        extension.setId((owner instanceof Plan ? "" : owner.getId()) + "~"
                + Character.toLowerCase(extension.eClass().getName().charAt(0))
                + (extension instanceof MemberGroup ? "g" : ""));
        owner.getExtensions().add(extension);
        return extension;
    }

    /** One that is in no plan, where the plan has none. */
    public static Team read(Plan plan) {
        return find(plan, Team.class).orElseGet(TeamFactory.eINSTANCE::createTeam);
    }

    /** A new one starts with the usual reasons. */
    public static Team ensure(Plan plan) {
        return find(plan, Team.class).orElseGet(() -> {
            Team team = TeamFactory.eINSTANCE.createTeam();
            team.getReasons()
                    .addAll(List.of(
                            usual("leave", 0x98D0BA, LeaveWeight.WHOLE, true),
                            usual("half", 0x8FD0D8, LeaveWeight.HALF, false),
                            usual("sick", 0xEDA39D, LeaveWeight.NONE, true),
                            usual("trip", 0xECCA94, LeaveWeight.NONE, true),
                            usual("home", 0xC3B2E8, LeaveWeight.NONE, false)));
            return attach(plan, team);
        });
    }

    private static Reason usual(String key, int rgb, LeaveWeight weight, boolean blocking) {
        String[] codeAndName = Messages.get("reason." + key).split(" ", 2);
        Reason reason = reason(codeAndName[0], codeAndName[1], new Colour(rgb));
        reason.setId("~" + key);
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
        return find(schedule, Booking.class).orElseGet(() -> attach(schedule, TeamFactory.eINSTANCE.createBooking()));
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
