package org.planwright.ui.drawing;

import org.planwright.core.totals.ColumnType;
import org.planwright.model.ColumnKind;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.text.Terms;

/** Inserts a column of the kind that {@code plugin.xml} names. */
public final class ColumnHandler extends SiteHandler<ColumnKind> {
    public ColumnHandler() {
        super(ColumnKind.class);
    }

    @Override
    protected ChartAction action(ColumnKind kind) {
        return ChartAction.always(site -> site.canvas()
                        .insertions()
                        .column(
                                kind == ColumnKind.TEXT
                                        ? Messages.get("column.new")
                                        : Terms.of(
                                                ColumnType.of(kind),
                                                site.document().plan()),
                                kind))
                .editing()
                .inChart();
    }
}
