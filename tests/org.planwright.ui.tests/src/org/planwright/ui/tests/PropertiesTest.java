package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Element;
import org.planwright.model.EndMark;
import org.planwright.model.Memo;
import org.planwright.model.RowLayoutKind;
import org.planwright.model.values.Stroke;
import org.planwright.model.values.Timing;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

class PropertiesTest extends ChartTest {
    private void selectBar(String id, String tab) {
        hands.click(bot.on(id));
        Widgets.link("Bar");
        Forms.follow(tab);
    }

    private List<Timing> timings() {
        return IntStream.range(0, 3).mapToObj(i -> bot.schedule(i).getTiming()).toList();
    }

    private Set<String> withoutAField(Supplier<Element> wanted, String... tabs) {
        Element element = Ui.get(wanted);
        Ui.run(() -> bot.chart().selection().set(List.of(element)));
        return Forms.untouched(bot.chart().document(), element, () -> {
            for (String tab : tabs) {
                Forms.follow(tab);
                Hyperlink link = Widgets.link(tab);
                Ui.await("the tab", () -> (link.getFont().getFontData()[0].getStyle() & SWT.BOLD) != 0);
                // Backwards, so that each element ends with the first choices: a span, and a dependency.
                Ui.run(() -> Stream.of(3, 2, 1, 0)
                        .forEach(round -> Forms.changeAll(link.getParent().getParent(), round)));
            }
        });
    }

    @Test
    void everyStoredFieldCanBeEdited() {
        Memo memo = NewElements.memo("Note", Plans.march(9, 9).start());
        Ui.run(() -> bot.chart().document().edit("Prepare", () -> {
            bot.plan().setRowLayout(RowLayoutKind.NESTED);
            bot.row(4).getRows().add(NewElements.row("Child"));
            bot.row(2).getMemos().add(memo);
        }));
        assertEquals(Set.of("id"), withoutAField(() -> bot.plan().getRows().get(4), "Row", "Notes"));
        // The field Shows sets a computation too, but no feature of the product has one.
        assertEquals(
                Set.of("id", "computation"),
                withoutAField(() -> bot.plan().getColumns().get(0), "Column"));
        assertEquals(Set.of("id"), withoutAField(() -> memo, "Memo", "Box"));
        assertEquals(Set.of("id"), withoutAField(() -> bot.plan().getLinks().get(0), "Link", "Line"));
        // A pause comes from rescheduling, and has a button that removes it.
        assertEquals(
                Set.of("id", "createdBy", "pause", "spanShape", "startMark", "endMark"),
                withoutAField(() -> bot.schedule(1), "Bar", "Actual", "Due", "Links", "Notes", "Shape"));

        Forms.choose("Drawn as", "Line");
        Forms.choose("Start mark", "Dot");
        Forms.choose("End mark", "Open arrow");
        Ui.expect(
                List.of(EndMark.DOT, EndMark.OPEN_ARROW),
                () -> List.of(bot.schedule(1).getStartMark(), bot.schedule(1).getEndMark()));
    }

    @Test
    void fieldsEditTheSelectionNameTheAuthorAndFollowUndo() {
        selectBar("s1", "Bar");
        Text end = Forms.text("End");
        Ui.expect("Thu 4 Mar 2027", end::getText);
        Forms.enter("End", "20270312");
        Ui.expect(Plans.march(3, 12), () -> bot.schedule(1).getTiming());
        Ui.expect("10", Forms.text("Days")::getText);
        Widgets.label("Changed by Aiko");
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Ui.expect("Thu 4 Mar 2027", end::getText);

        Forms.enter("Start", "915");
        Ui.expect("Wed 3 Mar 2027 09:15", Forms.text("Start")::getText);
        hands.click(Widgets.centre(Widgets.button("Whole days")));
        Ui.expect(Plans.march(3, 4), () -> bot.schedule(1).getTiming());
    }

    @Test
    void aBadValueIsExplainedBesideItsFieldAndChangesNothing() {
        selectBar("s1", "Bar");
        for (List<String> bad : List.of(
                List.of("Progress", "150", "from 0 to 100"),
                List.of("End", "20270301", "must come after its start"),
                List.of("Start", "20270230", "no such day"),
                List.of("Deadline", "22010101", "2200"))) {
            Forms.enter(bad.get(0), bad.get(1));
            Label problem = Widgets.label(bad.get(2));
            hands.keys(KeyEvent.VK_ESCAPE);
            Ui.expect(false, problem::isVisible);
        }
        assertFalse(Ui.get(bot.editor()::isDirty));
    }

    @Test
    void linesThatWereTypedGoToTheBarThatWasShown() {
        selectBar("s1", "Bar");
        Forms.retype("Text", "");
        hands.keys(KeyEvent.VK_DELETE);
        hands.type("Lease");
        hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_ENTER);
        hands.type("talks");
        hands.click(bot.on("s3"));
        Ui.expect("Step 3", Forms.text("Text")::getText);
        Ui.expect(
                List.of("Lease\ntalks", "Step 3"),
                () -> List.of(bot.schedule(1).getText(), bot.schedule(3).getText()));
    }

    @Test
    void oneFieldEditsSeveralBarsAndEachKeepsTheRestOfItsBorder() {
        Ui.run(() -> ElementEdits.update(
                bot.chart().document(),
                List.of(bot.schedule(0)),
                "Border",
                bar -> bar.setBorder(Stroke.parse("dashed 1 #112233"))));
        selectBar("s0", "Bar");
        hands.holding(KeyEvent.VK_CONTROL, () -> hands.click(bot.on("s2")));
        Forms.enter("Progress", "40");
        Ui.expect(
                Arrays.asList(40, null, 40),
                () -> Stream.of(0, 1, 2).map(i -> bot.schedule(i).getProgress()).toList());
        Forms.follow("Shape");
        Forms.pick("Border", "3 px");
        Ui.expect(
                List.of("dashed 3 #112233", "solid 3"),
                () -> Stream.of(0, 2)
                        .map(i -> String.valueOf(bot.schedule(i).getBorder()))
                        .toList());
    }

    @Test
    void quantitiesGiveTheProgressAndAsPlannedTheActualDates() {
        selectBar("s1", "Actual");
        Forms.enter("Quantity", "8");
        Forms.enter("Done", "2");
        Ui.expect("25 %", Forms.text("Progress")::getText);
        hands.click(Widgets.centre(Widgets.button("As planned")));
        Ui.expect("Thu 4 Mar 2027", Forms.text("Actual end")::getText);
    }

    @Test
    void aNewEndOffersToMoveWhatFollowsInOneStep() {
        List<Timing> before = Ui.get(this::timings);
        Ui.run(() -> UserProfile.get().settings().forgetAnswers());
        selectBar("s1", "Bar");
        Forms.retype("Days", "5");
        hands.moveTo(bot.on("s3"));
        hands.press();
        Widgets.button("OK");
        hands.rest();
        Widgets.answer("OK");
        Ui.expect(List.of(before.get(0), Plans.march(3, 7), Plans.march(8, 8)), this::timings);
        Ui.run(() -> bot.chart().document().undo());
        Ui.expect(before, this::timings);
        assertFalse(Ui.get(bot.editor()::isDirty));
    }

    @Test
    void shiftAsksAgainAndCancelChangesNothing() {
        selectBar("s1", "Bar");
        Forms.retype("End", "20270310");
        hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_ENTER);
        Widgets.answer("Cancel");
        Ui.expect("Thu 4 Mar 2027", Forms.text("End")::getText);
        assertFalse(Ui.get(bot.editor()::isDirty));
    }
}
