package org.planwright.team.boards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planwright.chart.surface.Box;
import org.planwright.team.agenda.Entry;

/** Places the bookings of a track so that none hides another. */
final class Packing {
    static final double BAR = 22;
    static final double STEP = 24;
    static final double PAD = 6;

    private final Track track;
    private final List<Entry> entries;
    private final int[] levels;

    /** For each booking, the number of levels among those that it touches, directly or through others. */
    private final int[] crowds;

    Packing(Track track) {
        this.track = track;
        entries = track.bookings();
        levels = new int[entries.size()];
        crowds = new int[entries.size()];
        long[] ends = new long[entries.size()];
        long reach = Long.MIN_VALUE;
        int used = 0;
        int start = 0;
        for (int i = 0; i < entries.size(); i++) {
            long from = entries.get(i).from();
            if (reach <= from) {
                Arrays.fill(crowds, start, i, used);
                used = 0;
                start = i;
            }
            while (levels[i] < used && ends[levels[i]] > from) {
                levels[i]++;
            }
            used = Math.max(used, levels[i] + 1);
            ends[levels[i]] = entries.get(i).to();
            reach = Math.max(reach, entries.get(i).to());
        }
        Arrays.fill(crowds, start, entries.size(), used);
    }

    Track track() {
        return track;
    }

    /** What a track that runs across, or a list, needs. */
    double height() {
        return 2 * PAD
                - (STEP - BAR)
                + STEP
                        * Math.max(
                                1,
                                track.flow() == Track.Flow.LIST
                                        ? entries.size() + absences()
                                        : Arrays.stream(crowds).max().orElse(1));
    }

    /** Where there are bookings too, an absence gets a line of its own. */
    private int absences() {
        return track.agenda()
                        .absence(track.member(), track.day())
                        .flatMap(Entry::reason)
                        .isPresent()
                ? 1
                : 0;
    }

    /** @param inset what the top of a list keeps free */
    List<Block> blocks(Track placed, double inset) {
        List<Block> blocks = new ArrayList<>();
        double top = placed.box().top()
                + PAD
                + inset
                + (track.flow() == Track.Flow.LIST && inset == 0 && !entries.isEmpty() ? STEP * absences() : 0);
        for (int i = 0; i < entries.size(); i++) {
            Box part = placed.part(entries.get(i).from(), entries.get(i).to());
            double share = (part.width() - 8) / crowds[i];
            Box box = switch (placed.flow()) {
                case ACROSS -> new Box(part.left(), top + levels[i] * STEP, Math.max(4, part.width()), BAR);
                case DOWN ->
                    new Box(
                            Math.round(part.left() + 2 + levels[i] * share),
                            part.top(),
                            Math.max(4, Math.round(share) - 1),
                            Math.max(6, part.height()));
                case LIST -> new Box(part.left() + 3, top + i * STEP, part.width() - 7, BAR);
            };
            blocks.add(new Block(
                    placed,
                    entries.get(i),
                    box,
                    crowds[i] > 1,
                    placed.flow() == Track.Flow.ACROSS ? next(placed, i) - box.right() : 0));
        }
        return blocks;
    }

    private double next(Track placed, int index) {
        return IntStream.range(index + 1, entries.size())
                .filter(i -> levels[i] == levels[index])
                .mapToDouble(i ->
                        placed.part(entries.get(i).from(), entries.get(i).to()).left())
                .findFirst()
                .orElse(placed.box().right());
    }
}
