package org.planwright.publish.pages;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;

/** The values of all {@link PrintOption}s. It never changes. */
public record PrintSettings(Map<PrintOption<?>, Object> changed) {
    public static final PrintSettings USUAL = new PrintSettings(Map.of());

    /** The options that a plan stores for its chart. */
    public static final Map<PrintOption<String>, EAttribute> IN_THE_PLAN = Map.of(
            PrintOption.HEADER,
            PlanPackage.Literals.PLAN__PRINT_HEADER,
            PrintOption.FOOTER,
            PlanPackage.Literals.PLAN__PRINT_FOOTER,
            PrintOption.STAMPS,
            PlanPackage.Literals.PLAN__PRINT_STAMPS);

    /** Only {@link #with} puts a value in, and with its own option. */
    @SuppressWarnings("unchecked")
    public <T> T get(PrintOption<T> option) {
        return (T) changed.getOrDefault(option, option.usual());
    }

    public <T> PrintSettings with(PrintOption<T> option, T value) {
        Map<PrintOption<?>, Object> all = new HashMap<>(changed);
        all.put(option, value);
        return new PrintSettings(Map.copyOf(all));
    }

    /** @throws Refusal if the option does not take the text */
    public <T> PrintSettings withText(PrintOption<T> option, String text) {
        return with(option, option.reader().apply(text));
    }

    public <T> String text(PrintOption<T> option) {
        return option.writer().apply(get(option));
    }

    /** With the plan's own header, footer and stamp boxes, where these settings say nothing of them. */
    public PrintSettings orThoseOf(Plan plan) {
        Map<PrintOption<?>, Object> all = new HashMap<>(changed);
        IN_THE_PLAN.forEach((option, field) -> all.putIfAbsent(option, plan.eGet(field)));
        return new PrintSettings(Map.copyOf(all));
    }

    boolean isOnOnePage() {
        return get(PrintOption.ONE_PAGE) && !get(PrintOption.WHOLE);
    }

    /** How large a pixel of the chart is on paper. */
    public double pointsPerPixel() {
        return get(PrintOption.TEXT_SIZE) / Typeface.PLAIN.size();
    }

    public double pixels(double millimetres) {
        return millimetres * Paper.POINTS_PER_MM / pointsPerPixel();
    }
}
