package org.planwright.chart.typing;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextLook;
import org.planwright.core.document.Refusal;
import org.planwright.model.Column;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Row;

/** A text that can be typed in place. It names its element by id, so typing outlives a colleague's edit. */
public sealed interface TextSlot permits NameSlot, NewRowSlot, CellSlot, TitleSlot, RelationSlot {
    /** Where the editor belongs now. Empty once the element is gone or folded away. */
    Optional<Box> box(Chart chart);

    String text(Chart chart);

    default TextLook look(Chart chart) {
        return chart.textLook();
    }

    /** Whether long lines break at the edge of the box. */
    default boolean wraps(Chart chart) {
        return false;
    }

    /** Scrolls to where the editor belongs. */
    default void reveal(Chart chart) {
        chart.selection().lead().ifPresent(chart::reveal);
    }

    /** Makes the edit, or throws a {@link Refusal}. */
    void commit(Chart chart, String text);

    /** What typing would edit with the present selection, if anything. */
    static Optional<TextSlot> ofSelection(Chart chart) {
        Column column = chart.selection().column();
        return chart.selection().lead().flatMap(lead -> {
            if (lead instanceof Row row && column != null) {
                return Optional.of(new CellSlot(row.getId(), column.getId()));
            }
            if (lead instanceof Link) {
                return Optional.of(new RelationSlot(lead.getId()));
            }
            if (lead instanceof Column) {
                return Optional.of(new TitleSlot(lead.getId()));
            }
            return lead instanceof Linkable ? Optional.of(new NameSlot(lead.getId())) : Optional.empty();
        });
    }
}
