package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.event.KeyEvent;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

class InformationTest extends ChartTest {
    @BeforeEach
    void showPage() {
        hands.click(bot.on("s0"));
        hands.keys(KeyEvent.VK_F4);
        Widgets.label("Names and values");
    }

    private List<String> facts() {
        return bot.plan().getProperties().stream()
                .map(fact -> fact.getName() + "=" + fact.getValue())
                .toList();
    }

    @Test
    void thePageHasEveryFieldOfThePlanThatNoOtherEditorHas() {
        Label heading = Widgets.label("Names and values");
        Ui.run(() -> bot.chart().document().edit("Prepare", () -> bot.plan().setStatusDate(Plans.FIRST_DAY)));
        Widgets.label("Status date");
        Set<String> untouched = Forms.untouched(
                bot.chart().document(),
                bot.plan(),
                () -> Ui.run(() -> IntStream.range(0, 3)
                        .forEach(round -> Forms.changeAll(heading.getParent().getParent(), round))));
        untouched.removeIf(name -> name.endsWith("Tier"));
        assertEquals(Set.of("id", "colourRulesFile", "favouritesFile", "holidayFile", "region", "week"), untouched);
    }

    @Test
    void namesAndValuesAreTypedInPlaceReorderedAndUndone() {
        Ui.run(() -> ListEdits.add(
                bot.chart().document(), bot.plan().getProperties(), NewElements.property("Site", "Kyoto")));
        Forms.follow("Add");
        Widgets.control(
                Text.class, text -> text.isFocusControl() && text.getText().equals("Name"));
        hands.type("Client");
        hands.keys(KeyEvent.VK_TAB);
        hands.enter("Mori");
        Forms.follow("Up");
        Ui.expect(List.of("Client=Mori", "Site=Kyoto"), this::facts);
        Forms.follow("Remove");
        Ui.expect(List.of("Site=Kyoto"), this::facts);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Widgets.control(
                Table.class,
                table ->
                        table.getItemCount() == 2 && table.getItem(0).getText(1).equals("Mori"));
    }

    @Test
    void aPeriodThatEndsBeforeItStartsIsRefusedAndF4TakesWhatIsTyped() {
        Forms.enter("Show from", "20270301");
        Forms.enter("Show until", "20270201");
        Widgets.label("must not end before it starts");
        Forms.retype("Show until", "20270401");
        hands.keys(KeyEvent.VK_F4);
        Ui.expect(true, bot.canvas()::isVisible);
        Ui.expect(LocalDate.of(2027, 4, 1), () -> bot.plan().getDisplayEnd());
    }
}
