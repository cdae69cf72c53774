package org.planwright.team.commands;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.script.FeatureFields;
import org.planwright.cli.script.Request;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.model.Booking;
import org.planwright.team.model.Category;
import org.planwright.team.model.Member;
import org.planwright.team.model.TeamPackage.Literals;
import org.planwright.team.text.Messages;

/** Makes {@code set} treat members and bookings as {@code addMember} and {@code book} do. */
public final class TeamFields implements FeatureFields {
    @Override
    public List<String> set(PlanDocument document, Element element, Request request) {
        if (!(element instanceof Schedule schedule)
                || Entry.of(schedule).filter(entry -> !entry.isAbsence()).isEmpty()) {
            return List.of();
        }
        // A span that was drawn in the chart gets its extension when something is first said of it.
        if (Stream.of("booking", "guests", "tentative", "external", "important", "parked")
                .anyMatch(request::has)) {
            Teams.booking(schedule);
        }
        if (request.has("members")) {
            if (request.has("row")) {
                throw new Refusal(Messages.get("script.membersOrRow"));
            }
            BookingEdits.assign(schedule, TeamOperation.members(document, request));
        }
        if (request.has("category")) {
            categorise(schedule, request.hasValue("category") ? category(document, request) : null);
        }
        return List.of("members", "category");
    }

    private static Category category(PlanDocument document, Request request) {
        return document.index()
                .find(request.string("category"), Category.class)
                .orElseGet(() -> TeamOperation.category(document.plan(), request));
    }

    /** A category would tell others what a private booking is about. */
    private static void categorise(Schedule schedule, @Nullable Category category) {
        if (category != null && Entry.of(schedule).filter(Entry::isPrivate).isPresent()) {
            throw new Refusal(Messages.get("script.privateCategory"));
        }
        BookingEdits.categorise(schedule, category);
    }

    @Override
    public void changed(PlanDocument document, Element element, EStructuralFeature feature) {
        if (isFixed(feature)) {
            throw Request.fixed(feature.getName());
        } else if (element instanceof Booking booking && booking.eContainer() instanceof Schedule schedule) {
            if (feature == Literals.BOOKING__CATEGORY) {
                categorise(schedule, booking.getCategory());
            } else if (feature == Literals.BOOKING__GUESTS) {
                invite(schedule, booking);
            }
        } else if (element instanceof Member member) {
            boolean counted = feature == Literals.MEMBER__ENTITLEMENT || feature == Literals.MEMBER__OPENING_BALANCE;
            if (counted && member.getOpeningYear() == 0) {
                member.setOpeningYear(TeamOperation.presentLeaveYear(document.plan()));
            }
        } else if (feature == Literals.MEMBER_GROUP__MINIMUM || feature == Literals.CATEGORY__MINUTES) {
            if ((Integer) element.eGet(feature) < 0) {
                throw new Refusal(Messages.get("script.negative", Names.quoted(feature.getName())));
            }
        } else {
            showInUses(document, element, feature);
        }
    }

    /** The chart shows a schedule's own text and fill, so those follow its reason or category. */
    private static void showInUses(PlanDocument document, Element element, EStructuralFeature feature) {
        for (Element user : document.index().referrers(element)) {
            if (user.eContainer() instanceof Schedule schedule) {
                if (feature == Literals.REASON__CODE) {
                    schedule.setText((String) element.eGet(feature));
                } else if (feature == Literals.REASON__COLOUR || feature == Literals.CATEGORY__COLOUR) {
                    schedule.setFill((Colour) element.eGet(feature));
                }
            }
        }
    }

    /**
     * Another key would lose a private text, or show it on another booking. The rest are tied to ids, texts or other
     * bookings that would not follow.
     */
    private static boolean isFixed(EStructuralFeature feature) {
        return List.of(
                        Literals.BOOKING__PRIVATE_KEY,
                        Literals.BOOKING__SERIES,
                        Literals.BOOKING__OCCURRENCE,
                        Literals.BOOKING_SERIES__PATTERN,
                        Literals.ABSENCE__REASON,
                        Literals.ALLOWANCE__YEAR)
                .contains(feature);
    }

    private static void invite(Schedule schedule, Booking booking) {
        for (Row guest : booking.getGuests()) {
            if (!Members.is(guest)) {
                throw new Refusal(Messages.get("member.unknown", Names.quoted(guest.getId()), 0));
            }
        }
        booking.getGuests().remove(schedule.eContainer());
    }
}
