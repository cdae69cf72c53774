package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

class StatusStripTest extends ChartTest {
    private static int wanted(Label label) {
        return label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    }

    @Test
    void theSnapGivesWayToThePlansStateInANarrowWindow() {
        Label snap = Widgets.label("Snap:");
        Composite line = Ui.get(snap::getParent);
        Label state = Ui.get(() -> (Label) line.getChildren()[0]);
        int both = Ui.get(() -> wanted(state) + wanted(snap));

        List<List<Boolean>> whole = Ui.get(() -> List.of(both + 20, both - 20).stream()
                .map(width -> {
                    line.setSize(width, line.getSize().y);
                    return List.of(state.getSize().x >= wanted(state), snap.getSize().x > 0);
                })
                .toList());

        assertEquals(List.of(List.of(true, true), List.of(true, false)), whole);
    }
}
