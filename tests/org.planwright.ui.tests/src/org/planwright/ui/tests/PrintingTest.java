package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.planwright.ui.profile.ProfileFiles;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

/** The print preview, and copying as a picture. */
class PrintingTest extends ChartTest {
    private static void set(String name, String value) {
        Text field = Forms.text(name);
        Ui.run(() -> field.setText(value));
    }

    private void preview() {
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_P);
    }

    @Test
    void thePreviewFollowsItsFieldsAndRemembersThem() {
        preview();
        Widgets.label("Page 1 of 1");
        Forms.retype("Day width (mm)", "40");
        Widgets.label("Page 1 of 3");
        hands.click(Widgets.centre(Widgets.button("Next")));
        Widgets.label("Page 2 of 3");

        set("Margins (mm)", "wide");
        Widgets.label("Margins (mm): “wide”");
        Ui.expect(false, Widgets.button("Print…")::isEnabled);
        set("Margins (mm)", "100");
        Widgets.label("no room");
        set("Margins (mm)", "10");
        Forms.choose("Period", "Chosen");
        set("From", "2027-03-01");
        set("To", "2027-03-20");
        Widgets.label(" of 5");
        Widgets.answer("Close");

        EditorBot.inFront();
        preview();
        Widgets.label("Page 1 of 5");
        Widgets.answer("Close");
        assertFalse(Ui.get(bot.editor()::isDirty));
    }

    @Test
    void aPatternOfStampsIsOfferedAgain() {
        preview();
        CTabFolder tabs = Widgets.control(
                CTabFolder.class,
                folder -> folder.getItemCount() == 3
                        && folder.getItem(2).getText().equals("Look"));
        Ui.run(() -> tabs.setSelection(2));
        Combo stamps = Forms.field(Combo.class, "Stamp boxes");
        Ui.run(() -> stamps.setText("Approved, Checked"));
        hands.click(Widgets.centre(Widgets.button("Save This Pattern")));
        Ui.expect(List.of("Approved, Checked"), () -> List.of(stamps.getItems()));
        hands.click(Widgets.centre(Widgets.button("Forget This Pattern")));
        Ui.expect(0, stamps::getItemCount);
    }

    private int copiedHeight(int before) {
        Widgets.choose("Copy as Picture");
        return Ui.find("a new picture on the clipboard", () -> {
            Clipboard clipboard = new Clipboard(bot.canvas().getDisplay());
            try {
                return String.join(" ", clipboard.getAvailableTypeNames()).contains("image/svg+xml")
                                && clipboard.getContents(ImageTransfer.getInstance()) instanceof ImageData picture
                                && picture.height != before
                        ? Optional.of(picture.height)
                        : Optional.empty();
            } finally {
                clipboard.dispose();
            }
        });
    }

    @Test
    void aCopiedPictureIsVectorAndBitmapAndLeavesOutWhatIsFiltered() {
        int all = copiedHeight(0);
        Ui.run(() -> bot.chart().setFilter(Set.of("r1", "r2"), Set.of()));
        assertTrue(copiedHeight(all) < all);
    }

    private void turnTo(int tab) {
        CTabFolder tabs = Widgets.control(
                CTabFolder.class,
                folder -> folder.getItemCount() == 3
                        && folder.getItem(2).getText().equals("Look"));
        Ui.run(() -> tabs.setSelection(tab));
    }

    private List<String> captions() {
        return List.of(bot.plan().getPrintHeader(), bot.plan().getPrintFooter());
    }

    private void closePreview() {
        Widgets.answer("Close");
        EditorBot.inFront();
    }

    @Test
    void onePageOverridesTheDayWidth() {
        preview();
        Forms.retype("Day width (mm)", "40");
        Widgets.label("Page 1 of 3");
        Button fit = Widgets.button("Fit to one page");
        // It is stretched, and takes no click beyond its text.
        hands.click(Ui.get(() -> fit.toDisplay(10, fit.getSize().y / 2)));
        Widgets.label("Page 1 of 1");
        closePreview();
    }

    @Test
    void aHeaderFromTheProfileGoesIntoThePlanOnlyWithAnEditAndIsNeverLost() {
        Properties old = new Properties();
        old.setProperty("header", "Works 2");
        Ui.run(() -> UserProfile.get().files().write(ProfileFiles.nameFor("print/chart", bot.plan()), old));
        preview();
        turnTo(1);
        Ui.expect("Works 2", Forms.field(Combo.class, "Header")::getText);
        closePreview();
        assertFalse(Ui.get(bot.editor()::isDirty));

        preview();
        turnTo(1);
        Forms.retype("Footer", "Internal");
        closePreview();
        Ui.expect(List.of("Works 2", "Internal"), this::captions);
        Ui.run(() -> bot.chart().document().undo());
        Ui.expect(List.of("", ""), this::captions);

        preview();
        turnTo(1);
        Combo header = Forms.field(Combo.class, "Header");
        Ui.expect(List.of("", "Works 2"), () -> List.of(header.getText(), header.getItem(0)));
        closePreview();
    }

    @Test
    void aPlanThatTakesNoEditsLeavesOtherCaptionsInTheProfile() {
        Ui.run(() -> bot.chart().document().setReadOnly("It is read-only."));
        preview();
        turnTo(1);
        Forms.retype("Footer", "Draft");
        closePreview();
        preview();
        turnTo(1);
        Ui.expect("Draft", Forms.field(Combo.class, "Footer")::getText);
        closePreview();
        Ui.expect(List.of("", ""), this::captions);
    }
}
