package org.planwright.chart.scene;

import org.planwright.chart.surface.Box;

/** The text of a schedule, as much as fits, and its place. */
public record Label(Figure figure, String text, Box box, boolean inside) {}
