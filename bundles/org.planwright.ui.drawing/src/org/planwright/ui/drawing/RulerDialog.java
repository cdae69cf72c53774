package org.planwright.ui.drawing;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.Ruler;
import org.planwright.chart.ruler.Tier;
import org.planwright.chart.ruler.TierNames;
import org.planwright.chart.ruler.Zoom;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.Plan;
import org.planwright.model.TierFormat;
import org.planwright.model.values.Lettering;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;

/** Chooses the two tiers of each preset. Each format is shown by an example. */
final class RulerDialog extends FieldDialog {
    /** In points, up to what a tier holds. */
    private static final List<Integer> SIZES = List.of(0, 7, 8, 9, 10, 11, 12, 14);

    private final Chart chart;
    private final Map<EAttribute, TierFormat> chosen = new LinkedHashMap<>();

    private OptionalInt points = OptionalInt.empty();

    RulerDialog(ChartSite site) {
        super(site.shell(), Messages.get("ruler.title"));
        chart = site.chart();
    }

    @Override
    protected Runnable createFields(Fields fields) {
        for (Zoom preset : Zoom.values()) {
            String name = switch (preset) {
                case DAY -> Messages.get("ruler.day");
                case WEEK -> Messages.get("ruler.week");
                case MONTH -> Messages.get("ruler.month");
            };
            tier(fields, Messages.get("ruler.upper", name), preset, preset.upperTier());
            tier(fields, Messages.get("ruler.lower", name), preset, preset.lowerTier());
        }
        size(fields);
        fields.note(Messages.get("ruler.note"));
        return this::accept;
    }

    private static Lettering font(Plan plan) {
        return Objects.requireNonNullElse(plan.getRulerFont(), Lettering.PLAIN);
    }

    private void size(Fields fields) {
        int now = font(chart.document().plan()).points();
        List<Integer> sizes = Stream.concat(SIZES.stream(), Stream.of(now))
                .distinct()
                .sorted()
                .toList();
        Combo combo = fields.choice(
                Messages.get("ruler.size"),
                sizes.stream()
                        .map(size -> size == 0 ? Messages.get("ruler.automatic") : Messages.get("ruler.points", size)));
        combo.select(sizes.indexOf(now));
        combo.addListener(SWT.Selection, event -> points = OptionalInt.of(sizes.get(combo.getSelectionIndex())));
    }

    private void applyTo(Plan plan) {
        chosen.forEach(plan::eSet);
        points.ifPresent(size -> {
            Lettering old = font(plan);
            Lettering sized = new Lettering(old.family(), size, old.bold(), old.italic(), old.colour());
            plan.setRulerFont(sized.equals(Lettering.PLAIN) ? null : sized);
        });
    }

    private void tier(Fields fields, String name, Zoom preset, EAttribute tier) {
        List<TierFormat> formats =
                TierFormat.VALUES.stream().filter(preset::canShow).toList();
        Combo combo = fields.choice(name, formats.stream().map(this::describe));
        combo.select(formats.indexOf(chart.document().plan().eGet(tier)));
        combo.addListener(SWT.Selection, event -> chosen.put(tier, formats.get(combo.getSelectionIndex())));
    }

    private String describe(TierFormat format) {
        if (format == TierFormat.AUTOMATIC) {
            return Messages.get("ruler.automatic");
        }
        Tier tier = Tier.of(format);
        int fiscalMonth = chart.document().plan().getFiscalYearStart();
        LocalDateTime example = tier.floor(
                LocalDateTime.of(chart.today().getYear(), 11, 16, 9, 0),
                Tier.Origins.of(chart.document().plan(), chart.locale()));
        List<String> lines = new TierNames(chart.dates(), chart.locale(), fiscalMonth)
                .name(format, example)
                .lines()
                .toList();
        return lines.size() > 1
                ? Messages.get("ruler.dayAndWeekday", lines.get(0), lines.get(1))
                : Messages.get("ruler.example", unit(tier), lines.get(0));
    }

    private static String unit(Tier tier) {
        return switch (tier) {
            case HOUR -> Messages.get("ruler.hour");
            case DAY -> Messages.get("ruler.day");
            case WEEK -> Messages.get("ruler.week");
            case TEN_DAYS -> Messages.get("ruler.tenDays");
            case MONTH -> Messages.get("ruler.month");
            case QUARTER -> Messages.get("ruler.quarter");
            case FISCAL_QUARTER -> Messages.get("ruler.fiscalQuarter");
            case FISCAL_YEAR -> Messages.get("ruler.fiscalYear");
            default -> Messages.get("ruler.year");
        };
    }

    /** The view zooms in as far as the new tiers need. */
    private void accept() {
        ElementEdits.update(
                chart.document(), List.of(chart.document().plan()), Messages.get("ruler.field"), this::applyTo);
        Zoom preset = Zoom.of(chart.viewport().scale());
        Stream.of(preset.upperTier(), preset.lowerTier())
                .filter(chosen::containsKey)
                .map(tier -> Ruler.leastDayWidth(chosen.get(tier)))
                .filter(least -> least > chart.viewport().scale().dayWidth())
                .forEach(least -> chart.navigation().zoom(least * 1.05));
    }
}
