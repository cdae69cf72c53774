package org.planwright.ui.plans;

import java.time.LocalDate;
import java.util.Locale;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.holidays.Regions;
import org.planwright.model.ColumnKind;
import org.planwright.model.Numbering;
import org.planwright.model.Plan;
import org.planwright.model.RowLayoutKind;
import org.planwright.model.values.Lettering;
import org.planwright.ui.profile.Setting;
import org.planwright.ui.profile.Settings;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** The preferences for what a new plan starts with. */
public record NewPlanSettings(Settings settings) {
    /** See {@link #region}. */
    public static final Setting<String> REGION = Setting.text("region", "");

    public static final Setting<RowLayoutKind> NEW_LAYOUT = Setting.choice("newLayout", RowLayoutKind.INDENTED);
    public static final Setting<Numbering> NEW_NUMBERING = Setting.choice("newNumbering", Numbering.NONE);
    public static final Setting<Integer> NEW_ROW_HEIGHT =
            Setting.number("newRowHeight", 32, Limits.SMALLEST_PIXELS, Limits.LARGEST_PIXELS);
    public static final Setting<Lettering> NEW_FONT = new Setting<>("newFont", Lettering.PLAIN, Lettering::parse);

    /** Titles of text columns, one a line. */
    public static final Setting<String> NEW_COLUMNS = Setting.text("newColumns", Messages.get("column.owner"));

    public static final Setting<Boolean> NEW_DAYS_COLUMN = Setting.flag("newDaysColumn", true);

    /** Of new plans: that of the user's locale, unless they have chosen one or none. */
    public String region() {
        return settings.find(REGION).orElseGet(NewPlanSettings::localRegion);
    }

    public static String localRegion() {
        return Regions.of(Locale.getDefault(Locale.Category.FORMAT));
    }

    /** An empty project with the user's region and font. */
    public Plan newProject(String title, LocalDate start) {
        return ProjectEdits.setUp(withLook(NewElements.plan(title)), start, true);
    }

    private Plan withLook(Plan plan) {
        plan.setRegion(region());
        plan.setNewRowHeight(settings.get(NEW_ROW_HEIGHT));
        settings.find(NEW_FONT).filter(font -> !font.equals(Lettering.PLAIN)).ifPresent(plan::setFont);
        return plan;
    }

    /** An empty chart with the user's defaults. */
    public Plan newPlan() {
        Plan plan = withLook(NewElements.plan(""));
        plan.setRowLayout(settings.get(NEW_LAYOUT));
        plan.setNumbering(settings.get(NEW_NUMBERING));
        settings.get(NEW_COLUMNS)
                .lines()
                .filter(title -> !title.isBlank())
                .forEach(title -> plan.getColumns().add(NewElements.column(title.strip(), ColumnKind.TEXT)));
        if (settings.get(NEW_DAYS_COLUMN)) {
            plan.getColumns().add(NewElements.column(Terms.of(ColumnKind.DAYS), ColumnKind.DAYS));
        }
        return plan;
    }
}
