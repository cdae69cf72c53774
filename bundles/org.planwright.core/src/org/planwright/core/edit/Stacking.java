package org.planwright.core.edit;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.totals.Summaries;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Puts the overlapping items of rows one above the other. */
public final class Stacking {
    private static final int GAP = 4;
    private static final int POINT_SIZE = 16;

    private final double minutesPerPixel;

    /** The scale says how much time a memo or a point covers. */
    public Stacking(double minutesPerPixel) {
        this.minutesPerPixel = minutesPerPixel;
    }

    /** A row grows if it has to. Where nothing overlaps, its schedules are centred again. */
    public void stack(PlanDocument document, Collection<Row> rows) {
        document.edit(Messages.get("change.stack", Names.of(rows)), () -> rows.forEach(this::stack));
    }

    private void stack(Row row) {
        List<List<Item>> levels = levels(row);
        if (levels.size() < 2) {
            row.getSchedules().forEach(schedule -> schedule.setOffset(null));
            return;
        }
        int top = GAP;
        for (List<Item> level : levels) {
            int height = level.stream().mapToInt(Stacking::height).max().orElseThrow();
            for (Item item : level) {
                Placement.setOffset(item, Math.min(Limits.LARGEST_PIXELS, top + (height - height(item)) / 2));
            }
            top += height + GAP;
        }
        row.setHeight(Limits.clampPixels(Math.max(row.getHeight(), top)));
    }

    /** Each item goes into the highest level that is free at its start. */
    private List<List<Item>> levels(Row row) {
        List<List<Item>> levels = new ArrayList<>();
        Stream.<Item>concat(
                        Summaries.isShown(row) ? Stream.empty() : row.getSchedules().stream(), row.getMemos().stream())
                .sorted(Comparator.comparing(this::start))
                .forEach(item -> levels.stream()
                        .filter(level -> !end(level.get(level.size() - 1)).isAfter(start(item)))
                        .findFirst()
                        .ifPresentOrElse(level -> level.add(item), () -> levels.add(new ArrayList<>(List.of(item)))));
        return levels;
    }

    private LocalDateTime start(Item item) {
        return later(item.getTiming().start(), isPoint(item) ? -POINT_SIZE / 2 : 0);
    }

    private LocalDateTime end(Item item) {
        return later(
                item.getTiming().finish(),
                item instanceof Memo memo ? memo.getWidth() : isPoint(item) ? POINT_SIZE / 2 : 0);
    }

    private LocalDateTime later(LocalDateTime time, int pixels) {
        return time.plusMinutes((long) (pixels * minutesPerPixel));
    }

    private static boolean isPoint(Item item) {
        return item instanceof Schedule && item.getTiming().isPoint();
    }

    private static int height(Item item) {
        return item instanceof Memo memo
                ? memo.getHeight()
                : isPoint(item) ? POINT_SIZE : ((Schedule) item).getBarHeight();
    }
}
