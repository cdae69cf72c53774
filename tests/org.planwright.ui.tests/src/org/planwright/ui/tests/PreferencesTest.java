package org.planwright.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.planwright.model.RowLayoutKind;
import org.planwright.ui.plans.NewPlanSettings;
import org.planwright.ui.profile.Settings;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

class PreferencesTest extends ChartTest {
    private final Settings settings = Ui.get(() -> UserProfile.get().settings());

    @AfterEach
    void reset() {
        Ui.run(() -> List.of(NewPlanSettings.NEW_ROW_HEIGHT, NewPlanSettings.NEW_LAYOUT)
                .forEach(settings::reset));
    }

    private static void open(String page) {
        Widgets.choose("Preferences…");
        Tree pages = Widgets.control(Tree.class, tree -> tree.getShell().getData() instanceof PreferenceDialog);
        Widgets.awaitPaint(pages);
        Workbench.hands()
                .click(Ui.get(() -> Stream.of(pages.getItems())
                        .filter(item -> item.getText().equals(page))
                        .map(item -> pages.toDisplay(Geometry.centerPoint(item.getBounds())))
                        .findFirst()
                        .orElseThrow()));
    }

    @Test
    void aBadValueKeepsThePageOpenAndDefaultsComeBack() {
        open("New Plans");
        Forms.retype("Row height", "5");
        hands.click(Widgets.centre(Widgets.button("Apply and Close")));
        Widgets.label("from 16 to 1,000");
        Forms.retype("Row height", "48");
        Forms.choose("Row layout", "Nested cells");
        Widgets.answer("Apply and Close");
        Ui.expect(
                List.of(48, RowLayoutKind.NESTED),
                () -> List.of(
                        new NewPlanSettings(settings).newPlan().getNewRowHeight(),
                        new NewPlanSettings(settings).newPlan().getRowLayout()));

        open("New Plans");
        hands.click(Widgets.centre(Widgets.button("Restore Defaults")));
        Ui.expect("32", Forms.text("Row height")::getText);
        Widgets.answer("Apply and Close");
        Ui.expect(Optional.empty(), () -> settings.find(NewPlanSettings.NEW_ROW_HEIGHT));
    }

    @Test
    void rememberedAnswersCanBeForgotten() {
        open("General");

        hands.click(Widgets.centre(Widgets.button("Ask all questions again")));
        Ui.expect(false, settings::remembersAnswers);
        Widgets.answer("Cancel");
    }
}
