package org.planwright.chart.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.HitTest;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Spot;
import org.planwright.core.edit.ItemEdits;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Side;

/** Drags one end of a link onto a figure. Dropping it on one of the dots there attaches it to that side. */
record MoveLinkEnd(Chart chart, String linkId, boolean atSource) implements Gesture {
    private static final double REACH = 6;

    private record Drop(Figure figure, Side side) {}

    @Override
    public Preview preview(Pointer pointer) {
        List<Overlay> overlays = new ArrayList<>();
        Optional<Drop> drop = drop(pointer);
        drop.ifPresent(found -> {
            overlays.add(new Overlay.Target(found.figure().box().grown(3, 3)));
            sides().forEach(side -> overlays.add(new Overlay.Port(found.figure().port(side), side == found.side())));
        });
        Spot loose = drop.filter(found -> found.side() != Side.AUTOMATIC)
                .map(found -> found.figure().port(found.side()))
                .orElse(pointer.spot());
        link().flatMap(link -> chart.layout().figure(fixedEnd(link)))
                .map(figure -> figure.box().nearest(loose))
                .ifPresent(fixed ->
                        overlays.add(atSource ? new Overlay.Wire(loose, fixed) : new Overlay.Wire(fixed, loose)));
        return new Preview(Map.of(), List.of(), overlays);
    }

    @Override
    public void finish(Pointer pointer) {
        link().ifPresent(link -> drop(pointer)
                .ifPresent(drop -> ItemEdits.reattach(
                        chart.document(), link, atSource, drop.figure().element(), drop.side())));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.BOTH;
    }

    private Optional<Link> link() {
        return chart.document().index().find(linkId, Link.class);
    }

    private Linkable fixedEnd(Link link) {
        return atSource ? link.getTarget() : link.getSource();
    }

    private static Stream<Side> sides() {
        return Stream.of(Side.LEFT, Side.RIGHT, Side.TOP, Side.BOTTOM);
    }

    private Optional<Drop> drop(Pointer pointer) {
        Stream<Drop> onDot = chart.scene().figures().stream()
                .flatMap(figure -> sides().filter(side -> figure.port(side).distanceTo(pointer.spot()) <= REACH)
                        .map(side -> new Drop(figure, side)));
        Stream<Drop> onBody =
                new HitTest(chart).figureAt(pointer.spot()).map(figure -> new Drop(figure, Side.AUTOMATIC)).stream();
        return Stream.concat(onDot, onBody)
                .filter(drop -> link().filter(
                                link -> fixedEnd(link) != drop.figure().element())
                        .isPresent())
                .findFirst();
    }
}
