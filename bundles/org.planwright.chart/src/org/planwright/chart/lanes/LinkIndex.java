package org.planwright.chart.lanes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;

/**
 * Finds the links that touch or merely cross some lanes. Links are kept in blocks by their upper lane, and each block
 * knows the lowest lane that it reaches, so a look skips nearly all of them.
 */
public final class LinkIndex implements PlanListener {
    private static final int BLOCK = 64;

    private final PlanDocument document;
    private final Lanes lanes;

    private final List<List<Entry>> blocks = new ArrayList<>();
    private final Set<Link> changed = new HashSet<>();
    private int[] reaches = {};
    private long lanesVersion = -1;

    private record Entry(Link link, int upper, int lower) {}

    public LinkIndex(PlanDocument document, Lanes lanes) {
        this.document = document;
        this.lanes = lanes;
    }

    /** The links with both ends in a lane, one at or above the last given and one at or below the first. */
    public List<Link> crossing(int firstLane, int lastLane) {
        update();
        List<Link> links = new ArrayList<>();
        for (int block = Math.min(reaches.length - 1, lastLane / BLOCK); block >= 0; block--) {
            if (reaches[block] >= firstLane) {
                for (Entry entry : blocks.get(block)) {
                    if (entry.upper() <= lastLane && entry.lower() >= firstLane) {
                        links.add(entry.link());
                    }
                }
            }
        }
        return links;
    }

    @Override
    public void changed(Delta delta) {
        Stream.concat(delta.edited().stream(), delta.deleted().stream())
                .filter(Link.class::isInstance)
                .forEach(link -> changed.add((Link) link));
        for (Element element : delta.moved()) {
            if (element instanceof Item item) {
                changed.addAll(document.index().links(item));
            }
        }
    }

    private void update() {
        if (lanesVersion != lanes.version() || changed.size() > BLOCK * BLOCK) {
            rebuild();
        } else if (!changed.isEmpty()) {
            blocks.forEach(block -> block.removeIf(entry -> changed.contains(entry.link())));
            changed.stream().filter(document.index()::contains).forEach(this::add);
        }
        changed.clear();
    }

    private void rebuild() {
        lanesVersion = lanes.version();

        blocks.clear();
        reaches = new int[lanes.count() / BLOCK + 1];
        while (blocks.size() < reaches.length) {
            blocks.add(new ArrayList<>());
        }
        document.plan().getLinks().forEach(this::add);
    }

    private void add(Link link) {
        int source = laneOf(link.getSource());
        int target = laneOf(link.getTarget());
        if (source >= 0 && target >= 0) {
            Entry entry = new Entry(link, Math.min(source, target), Math.max(source, target));
            int block = entry.upper() / BLOCK;

            blocks.get(block).add(entry);
            reaches[block] = Math.max(reaches[block], entry.lower());
        }
    }

    private int laneOf(Linkable end) {
        return lanes.indexOf((Row) (end.eClass() == PlanPackage.Literals.ROW ? end : end.eContainer()));
    }
}
