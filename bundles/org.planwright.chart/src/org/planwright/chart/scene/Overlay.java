package org.planwright.chart.scene;

import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;

/** Something that a gesture shows on top of the chart. */
public sealed interface Overlay {
    /** A short text above the given position, such as the dates of a dragged bar. */
    record Tag(Spot foot, String text) implements Overlay {}

    /** Where something will land that moves along. */
    record Ghost(Box box) implements Overlay {}

    /** A rubber band. */
    record Band(Box box) implements Overlay {}

    /** A link in the making. */
    record Wire(Spot from, Spot to) implements Overlay {}

    /** A side of a figure to which a link can be attached. */
    record Port(Spot centre, boolean chosen) implements Overlay {}

    /** Where an edge or a row will land. */
    record Guide(Spot from, Spot to) implements Overlay {}

    /** What a drop will go into or link to. */
    record Target(Box box) implements Overlay {}
}
