package org.planwright.team.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.planwright.core.change.Ids;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.Extensions;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.model.Booking;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.profile.ProfileFiles;

/**
 * The texts of this user's private bookings, which only the profile has. A key never gets another text, so undo works.
 */
public final class PrivateTexts {
    private final Memory memory;
    private final Map<String, Optional<Words>> known = new HashMap<>();

    /** What a booking says. */
    public record Words(String text, String notes) {}

    PrivateTexts(Plan plan) {
        memory = new Memory(ProfileFiles.nameFor("private", plan));
    }

    private static String key(Schedule schedule) {
        return Extensions.find(schedule, Booking.class)
                .map(Booking::getPrivateKey)
                .orElse("");
    }

    public static boolean isPrivate(Schedule schedule) {
        return !key(schedule).isEmpty();
    }

    private Optional<Words> own(Schedule schedule) {
        return known.computeIfAbsent(
                key(schedule),
                key -> Optional.of(memory.get(key))
                        .filter(both -> !both.isEmpty())
                        .map(both -> both.split("\0", 2))
                        .filter(both -> both.length == 2)
                        .map(both -> new Words(both[0], both[1])));
    }

    /** As this user may read it. */
    public Words of(Schedule schedule) {
        return (isPrivate(schedule) ? own(schedule) : Optional.<Words>empty())
                .orElse(new Words(schedule.getText(), schedule.getNotes()));
    }

    /**
     * Within an edit, or on a draft.
     *
     * @throws Refusal if it is somebody else's private booking
     */
    public void write(Schedule schedule, Words words, boolean secret) {
        if (isPrivate(schedule) && own(schedule).isEmpty()) {
            throw new Refusal(Messages.get("booking.notYours"));
        } else if (secret) {
            String key = Ids.random();
            memory.set(key, words.text() + "\0" + words.notes());
            known.put(key, Optional.of(words));
            BookingEdits.conceal(schedule, key);
        } else {
            if (isPrivate(schedule)) {
                Teams.booking(schedule).setPrivateKey("");
            }
            schedule.setText(words.text());
            schedule.setNotes(words.notes());
        }
    }

    public void rename(Schedule schedule, String text) {
        write(schedule, new Words(text, of(schedule).notes()), isPrivate(schedule));
    }
}
