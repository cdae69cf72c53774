package org.planwright.chart.gestures;

import org.planwright.chart.typing.CellSlot;
import org.planwright.chart.typing.TextSlot;
import org.planwright.core.edit.Following;

/** What gestures need from the user through the window that shows the chart. */
public interface Prompts {
    /** Opens a field over the text. */
    void type(TextSlot slot);

    /** Drops down the choices or the calendar of a cell. */
    void pick(CellSlot slot);

    /** The answer that is remembered, or else the one that the question proposes. */
    Following likelyFollowing();

    /** A remembered answer is given without asking, unless that is wished. */
    Following.Question followQuestion(boolean askAgain);
}
