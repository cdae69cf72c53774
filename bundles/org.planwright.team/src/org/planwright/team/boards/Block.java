package org.planwright.team.boards;

import org.planwright.chart.surface.Box;
import org.planwright.team.agenda.Entry;

/**
 * A booking as one track shows it.
 *
 * @param roomAfter free pixels at its right, for a text that does not fit in it
 */
public record Block(Track track, Entry entry, Box box, boolean overlaps, double roomAfter) {}
