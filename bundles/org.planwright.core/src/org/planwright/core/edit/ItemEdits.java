package org.planwright.core.edit;

import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.change.Ids;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.totals.Progress;
import org.planwright.core.totals.Summaries;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.Side;
import org.planwright.model.values.Timing;

/** Adds, moves and copies schedules and memos, and links them. */
public final class ItemEdits {
    private ItemEdits() {}

    public static <T extends Item> T add(PlanDocument document, Row row, T item) {
        document.edit(Messages.get("change.add", Names.of(item)), () -> putInto(row, signed(document, item)));
        return item;
    }

    /** Adds the item in a row of its own, the last under the parent, which is a row or the plan. */
    public static <T extends Item> T addInNewRow(PlanDocument document, Element parent, T item) {
        document.edit(
                Messages.get("change.add", Names.of(item)),
                () -> putInto(
                        RowEdits.add(document, parent, null, NewElements.row(document.plan(), "")),
                        signed(document, item)));
        return item;
    }

    /** Notes who creates a schedule. */
    public static Item signed(PlanDocument document, Item item) {
        if (item instanceof Schedule schedule) {
            schedule.setCreatedBy(document.author());
        }
        return item;
    }

    /** Adds a link, unless the same two things are joined that way already. */
    public static Link link(PlanDocument document, Link link) {
        requireFirst(document, link);
        document.edit(
                Messages.get("change.link", Names.of(link.getSource()), Names.of(link.getTarget())),
                () -> document.plan().getLinks().add(link));
        return link;
    }

    /**
     * Moves one end of a link to a side of the same thing or of another. A link to a memo ceases to be a dependency.
     */
    public static void reattach(PlanDocument document, Link link, boolean atSource, Linkable end, Side side) {
        document.edit(Messages.get("change.reattach", Names.of(link.getSource()), Names.of(link.getTarget())), () -> {
            if (atSource) {
                link.setSource(end);
                link.setSourceSide(side);
            } else {
                link.setTarget(end);
                link.setTargetSide(side);
            }
            if (end instanceof Memo) {
                link.setType(LinkType.NONE);
            }
            requireFirst(document, link);
        });
    }

    static void requireFirst(PlanDocument document, Link link) {
        for (Link other : document.index().links(link.getSource())) {
            if (other != link
                    && other.getSource() == link.getSource()
                    && other.getTarget() == link.getTarget()
                    && other.getType() == link.getType()) {
                throw new Refusal(
                        Messages.get("edit.alreadyLinked", Names.of(link.getSource()), Names.of(link.getTarget())));
            }
        }
    }

    /** Links each to the next. A row that has one schedule and no summary stands for that schedule. */
    public static void chain(PlanDocument document, List<Linkable> elements) {
        List<Linkable> ends = elements.stream().map(ItemEdits::linkEnd).toList();
        document.edit(Messages.get("change.chain", Names.of(ends)), () -> {
            for (int i = 1; i < ends.size(); i++) {
                link(document, NewElements.link(ends.get(i - 1), ends.get(i)));
            }
        });
    }

    /** What a link to it ends at. */
    public static Linkable linkEnd(Linkable element) {
        if (!(element instanceof Row row) || Summaries.isShown(row)) {
            return element;
        }
        if (row.getSchedules().size() != 1) {
            throw new Refusal(Messages.get("edit.noSingleSchedule", Names.of(row)));
        }
        return row.getSchedules().get(0);
    }

    public static void move(PlanDocument document, List<Placement> placements) {
        placements.forEach(placement -> ElementEdits.requirePresent(document, placement.row()));
        document.edit(
                Messages.get("change.move", Names.of(items(placements))),
                () -> placements.forEach(placement -> place(placement.item(), placement)));
    }

    /** Puts copies at the placements, with the links that join two of the originals. */
    public static List<Item> copy(PlanDocument document, List<Placement> placements) {
        List<Item> originals = items(placements);
        Set<Item> copied = new HashSet<>(originals);
        List<Link> links = originals.stream()
                .flatMap(item -> document.index().links(item).stream()
                        .filter(link -> link.getSource() == item && copied.contains(link.getTarget())))
                .toList();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        List<Item> copies = List.copyOf(copier.copyAll(originals));
        Collection<Link> linkCopies = copier.copyAll(links);
        copier.copyReferences();
        copier.values().forEach(copy -> ((Element) copy).setId(Ids.random()));
        Baselines.forget(copier.values());
        document.edit(Messages.get("change.copy", Names.of(originals)), () -> {
            for (int i = 0; i < copies.size(); i++) {
                Item copy = signed(document, copies.get(i));
                Shifting.carryStartLimit(
                        copy,
                        ChronoUnit.MINUTES.between(
                                copy.getTiming().start(),
                                placements.get(i).timing().start()));
                place(copy, placements.get(i));
            }
            document.plan().getLinks().addAll(linkCopies);
        });
        return copies;
    }

    public static void resize(PlanDocument document, Schedule schedule, Timing timing) {
        document.edit(Messages.get("change.resize", Names.of(schedule)), () -> schedule.setTiming(timing));
    }

    public static void resize(PlanDocument document, Memo memo, int width, int height) {
        document.edit(Messages.get("change.resize", Names.of(memo)), () -> {
            memo.setWidth(width);
            memo.setHeight(height);
        });
    }

    public static void setProgress(PlanDocument document, Schedule schedule, int percent) {
        document.edit(
                Messages.get("change.progress", Names.of(schedule), percent), () -> Progress.set(schedule, percent));
    }

    private static List<Item> items(List<Placement> placements) {
        return placements.stream().map(Placement::item).toList();
    }

    private static void place(Item item, Placement placement) {
        item.setTiming(placement.timing());
        Placement.setOffset(item, placement.offset());
        if (item.eContainer() != placement.row()) {
            putInto(placement.row(), item);
        }
    }

    /** Within an edit. */
    public static void putInto(Row row, Item item) {
        if (item instanceof Memo memo) {
            row.getMemos().add(memo);
        } else {
            row.getSchedules().add((Schedule) item);
            if (Summaries.isShown(row)) {
                // The summary would hide it.
                row.setSummary(false);
            }
        }
    }
}
