package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.model.Favourite;
import org.planwright.model.Named;
import org.planwright.model.PointShape;
import org.planwright.model.values.Colour;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.text.Swatch;

class StylesTest extends ChartTest {
    private void add(String name) {
        Forms.follow("Add");
        Widgets.control(
                Text.class, text -> text.isFocusControl() && text.getText().startsWith("New"));
        hands.enter(name);
    }

    private List<Colour> colours() {
        return Arrays.asList(
                bot.plan().getColourRules().get(0).getColour(),
                bot.schedule(0).getFill(),
                bot.schedule(1).getFill());
    }

    @Test
    void aRuleRecoloursWhatHadItsColourInOneStep() {
        // The first rule does not take the blue that every bar has by default.
        Colour green = Swatch.GREEN.colour();
        Colour red = Swatch.RED.colour();
        Ui.run(() -> ElementEdits.paint(bot.chart().document(), List.of(bot.schedule(0)), "Fill", green));
        Widgets.choose("Colour Rules…");
        add("Kitchen");
        Ui.expect("Kitchen", () -> bot.plan().getColourRules().get(0).getName());
        Forms.pick("Colour", "Red");
        Widgets.answer("Recolour");
        Ui.expect(Arrays.asList(red, red, null), this::colours);
        hands.click(Widgets.centre(Widgets.button("Undo")));
        Ui.expect(Arrays.asList(green, green, null), this::colours);
        Widgets.answer("Close");

        hands.click(bot.on("s1"));
        Forms.follow("Shape");
        Button fill = Forms.field(Button.class, "Fill");
        Ui.expect(
                "Kitchen",
                () -> Widgets.plain(Widgets.items(fill.getMenu()).get(0).getText()));
    }

    @Test
    void rulesInAFileAreSavedThereAndReachThePlan() throws PlanFileException {
        Path shared = file.resolveSibling("team.pwplan");
        PlanFiles.write(shared, NewElements.plan("Team"), Mode.SINGLE, new NullProgressMonitor());
        Ui.run(() -> ElementEdits.update(
                bot.chart().document(), List.of(bot.plan()), "File", plan -> plan.setColourRulesFile("team.pwplan")));
        Widgets.choose("Colour Rules…");
        Forms.choose("Kept in", "team.pwplan");
        add("Ours");
        Widgets.control(
                Table.class,
                table -> table.getItemCount() == 1 && table.getItem(0).getText().equals("Ours"));
        Widgets.answer("Close");
        Ui.expect(
                List.of("Ours"),
                () -> bot.editor().plan().styles().colourRules().stream()
                        .map(Named::getName)
                        .toList());
        assertEquals(
                1,
                PlanFiles.read(shared, new NullProgressMonitor())
                        .plan()
                        .getColourRules()
                        .size());
        Ui.expect(List.of(), () -> bot.plan().getColourRules());
    }

    @Test
    void aBarBecomesAFavouriteThatCanBeRestyled() {
        Ui.run(() ->
                ElementEdits.paint(bot.chart().document(), List.of(bot.schedule(1)), "Fill", Swatch.GREEN.colour()));
        hands.click(bot.on("s1"));
        Widgets.choose("Add to Favourite Shapes…");
        Forms.retype("Name", "Review");
        Widgets.answer("OK");
        Widgets.choose("Favourite Shapes…");
        Ui.expect("Review", Forms.text("Name")::getText);
        Forms.choose("Kind", "Point (milestone)");
        Forms.choose("Point shape", "Star");
        Widgets.answer("Close");
        Favourite favourite = Ui.get(() -> bot.plan().getFavourites().get(0));
        Ui.expect(
                List.of(true, PointShape.STAR, Swatch.GREEN.colour()),
                () -> List.of(favourite.isPoint(), favourite.getPointShape(), favourite.getFill()));
    }
}
