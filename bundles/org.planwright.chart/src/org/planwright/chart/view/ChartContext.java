package org.planwright.chart.view;

import java.util.Locale;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.Cells;
import org.planwright.model.Schedule;

/** What the parts of a chart need of the chart that puts them together. */
public interface ChartContext {
    PlanDocument document();

    Lanes lanes();

    Viewport viewport();

    Selection selection();

    Showing showing();

    TextMeasure measure();

    TextLook textLook();

    DateText dates();

    Cells cells();

    String days(Schedule span);

    Locale locale();
}
