package org.planwright.team.bookings;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.model.Row;
import org.planwright.model.values.Hours;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.text.Messages;

/**
 * Finds when members are free: on their working days, and neither booked nor absent.
 *
 * @param window the part of each day to look in; empty for each member's working hours
 */
public record FreeTime(Agenda agenda, Hours window) {
    /** How far a search goes. */
    public static final int YEARS = 2;

    private static final int STEP = 5;

    /** One bit for each minute of the day. */
    public static BitSet minutes(Hours hours) {
        BitSet minutes = new BitSet(Hours.DAY);
        for (int i = 0; i < hours.bounds().size(); i += 2) {
            minutes.set(hours.bounds().get(i), hours.bounds().get(i + 1));
        }
        return minutes;
    }

    private BitSet free(Row member, LocalDate day, long earliest) {
        BitSet free = new BitSet(Hours.DAY);
        Hours worked = agenda.day(member, day).hours();
        long midnight = Minutes.of(day);
        if (!worked.isEmpty() && Members.isActive(member, day)) {
            free.or(minutes(window.isEmpty() ? worked : window));
            free.clear(0, (int) Math.max(0, earliest - midnight));
            for (Entry entry : agenda.on(member, day)) {
                if (entry.takesTime() || entry.blocks()) {
                    free.clear((int) Math.max(0, entry.from() - midnight), (int)
                            Math.min(Hours.DAY, entry.to() - midnight));
                }
            }
        }
        return free;
    }

    /** The stretches of a day in which all are free. They start on five minutes. */
    private List<BookingRequest> gaps(List<Row> members, LocalDate day, long earliest) {
        BitSet free = free(members.get(0), day, earliest);
        for (int i = 1; i < members.size() && !free.isEmpty(); i++) {
            free.and(free(members.get(i), day, earliest));
        }
        List<BookingRequest> gaps = new ArrayList<>();
        for (int start = free.nextSetBit(0); start >= 0; start = free.nextSetBit(free.nextClearBit(start))) {
            int aligned = (start + STEP - 1) / STEP * STEP;
            if (aligned < free.nextClearBit(start)) {
                gaps.add(new BookingRequest(
                        members,
                        Entry.timing(Minutes.of(day) + aligned, Minutes.of(day) + free.nextClearBit(start)),
                        false));
            }
        }
        return gaps;
    }

    private static Stream<LocalDate> days(LocalDateTime earliest) {
        return earliest.toLocalDate().datesUntil(earliest.toLocalDate().plusYears(YEARS));
    }

    /** @param anyOne whether the first member who is free will do, and not only all at once */
    public Optional<BookingRequest> find(List<Row> members, int minutes, LocalDateTime earliest, boolean anyOne) {
        if (members.isEmpty()) {
            throw new Refusal(Messages.get("booking.nobody"));
        }
        List<List<Row>> parties = anyOne ? members.stream().map(List::of).toList() : List.of(members);
        return days(earliest)
                .map(day -> parties.stream()
                        .flatMap(party -> gaps(party, day, Minutes.of(earliest)).stream())
                        .filter(gap -> gap.to() - gap.from() >= minutes)
                        .reduce((best, next) -> next.from() < best.from() ? next : best))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst()
                .map(gap -> gap.at(Entry.timing(gap.from(), gap.from() + minutes)));
    }

    /**
     * Spreads work over a member's gaps. No piece is shorter than the least, not even the last.
     *
     * @throws Refusal if they do not hold it
     */
    public List<BookingRequest> fill(Row member, int minutes, int least, LocalDateTime earliest) {
        List<BookingRequest> pieces = new ArrayList<>();
        long left = minutes;
        for (Iterator<BookingRequest> gaps = days(earliest)
                        .flatMap(day -> gaps(List.of(member), day, Minutes.of(earliest)).stream())
                        .iterator();
                left > 0 && gaps.hasNext(); ) {
            BookingRequest gap = gaps.next();
            long room = gap.to() - gap.from();
            long piece = room >= left ? left : Math.min(room, left - least);
            if (piece == left || piece >= least) {
                pieces.add(gap.at(Entry.timing(gap.from(), gap.from() + piece)));
                left -= piece;
            }
        }
        if (left > 0) {
            throw new Refusal(Messages.get("slot.noGaps", Names.of(member), YEARS));
        }
        return pieces;
    }
}
