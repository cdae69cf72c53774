package org.planwright.ui.properties.styles;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.ChartPainter;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.Viewport;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.NewElements;
import org.planwright.model.Named;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.ui.canvas.ChartSettings;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.canvas.Fonts;
import org.planwright.ui.canvas.SwtSurface;
import org.planwright.ui.profile.UserProfile;

/** Shows a style on a schedule in a chart of its own, so that it looks just as it will in the plan. */
final class StylePreview extends Composite {
    static final int HEIGHT = 76;

    private static final LocalDate FIRST = LocalDate.of(2027, 3, 1);
    private static final int DAYS = 7;

    private final ChartSettings settings = new ChartSettings(UserProfile.get().settings());
    private final Fonts fonts = new Fonts(getDisplay());
    private final Canvas canvas = new Canvas(this, SWT.DOUBLE_BUFFERED);
    private final Plan host;
    private Optional<Schedule> shown = Optional.empty();
    private Optional<Chart> chart = Optional.empty();

    /** The host lends its default font. */
    StylePreview(Composite parent, Plan host) {
        super(parent, SWT.BORDER);
        this.host = host;
        Theme theme = settings.theme(Colours.theme(getDisplay()));
        canvas.addPaintListener(
                event -> chart.ifPresent(each -> ChartPainter.paint(each, new SwtSurface(event.gc, fonts), theme)));
        addListener(SWT.Resize, event -> arrange());
        addDisposeListener(event -> fonts.dispose());
    }

    static Schedule sample(String text) {
        return NewElements.schedule(text, Timing.days(FIRST.plusDays(1), FIRST.plusDays(DAYS - 3)));
    }

    /** Shows the first of the styles, or an empty chart. */
    <E extends Named> void show(StyleKind<E> kind, List<E> styles) {
        shown = styles.stream().findFirst().map(style -> {
            Schedule sample = sample(TextFit.oneLine(style.getName()));
            kind.dress(sample, style);
            return sample;
        });
        arrange();
    }

    /** The ruler and the row headers lie outside, where they are cut off. */
    private void arrange() {
        Rectangle area = getClientArea();
        if (area.isEmpty()) {
            return;
        }
        Plan plan = NewElements.plan("");
        plan.setFont(host.getFont());
        plan.setHeaderWidth(Limits.SMALLEST_PIXELS);
        Row row = NewElements.row("");
        row.setHeight(Limits.clampPixels(area.height + 1));
        shown.map(EcoreUtil::copy).ifPresent(row.getSchedules()::add);
        plan.getRows().add(row);
        Chart next = new Chart(
                new PlanDocument(plan, "", ProductClock.INSTANCE), fonts, ProductClock.INSTANCE, Locale.getDefault());
        next.showing().setOptions(settings.chartOptions());
        Stream.of(Switch.values()).forEach(each -> next.showing().set(each, false));
        Viewport viewport = next.viewport();
        viewport.resize(area.width * 2, area.height * 3);
        int left = (int) viewport.canvas().left();
        int top = (int) viewport.canvas().top();
        viewport.resize(area.width + left, area.height + top);
        viewport.setScale(new TimeScale(TimeScale.minutes(FIRST.atStartOfDay()), (double) area.width / DAYS));
        canvas.setBounds(-left, -top, area.width + left, area.height + top);
        chart = Optional.of(next);
        canvas.redraw();
    }

    @Override
    public boolean setFocus() {
        return false;
    }
}
