package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;
import org.planwright.storage.Mode;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Hands;
import org.planwright.ui.tests.driver.OtherWorkbench;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

@ExtendWith(Workbench.class)
class TwoWorkbenchesTest {
    private static final Colour FILL = new Colour(0xF0A0D0);

    private final Hands hands = Workbench.hands();

    @Test
    void aConflictBetweenTwoProcessesIsShownAndSettled(@TempDir Path folder) throws IOException {
        Path share = Files.createDirectory(folder.resolve("share"));
        Path file = share.resolve("team.pwplan");
        Plan plan = Plans.chains(3);
        Schedule bar = plan.getRows().get(1).getSchedules().get(0);
        bar.setFill(FILL);
        bar.setTiming(Plans.march(3, 9));
        PlanFiles.write(file, plan, Mode.SHARED, new NullProgressMonitor());

        EditorBot bot = EditorBot.open(file);

        try (OtherWorkbench ben = new OtherWorkbench("Ben", file, folder.resolve("profile"))) {
            ben.awaitBar(FILL, any -> true);
            Widgets.label("Ben is here");
            int day = Ui.get(() -> (int) bot.chart().viewport().scale().dayWidth());

            // While the share is away, both move the bar.
            Path away = Files.move(share, folder.resolve("away"));
            hands.drag(bot.day(5, 1), bot.day(10, 1));
            Widgets.label("Share unreachable · 1 edit waiting");
            Point start = ben.awaitBar(FILL, any -> true);
            ben.drag(FILL, start, 15 * day);
            Files.move(away, share);

            Ui.expect(1, () -> bot.plan().getConflicts().size());
            assertTrue(Ui.get(() -> bot.chart().marks().isDisputed(bot.schedule(1))));
            Widgets.follow("1 conflict");
            for (String shown : List.of(
                    "Mon 8 Mar 2027 – Sun 14 Mar 2027", "Thu 18 Mar 2027 – Wed 24 Mar 2027", "Aiko · ", "Ben · ")) {
                Widgets.label(shown);
            }
            boolean mineStands = Ui.get(() -> bot.schedule(1).getTiming().equals(Plans.march(8, 14)));
            hands.click(Widgets.centre(Widgets.button("Restore")));

            Timing settled = mineStands ? Plans.march(18, 24) : Plans.march(8, 14);
            Ui.expect(settled, () -> bot.schedule(1).getTiming());
            Widgets.label("No conflicts");
            Widgets.label("Shared · all edits saved");
            assertEquals(
                    List.of(),
                    PlanFiles.read(file, new NullProgressMonitor()).plan().getConflicts());

            ben.awaitBar(FILL, now -> Math.abs(now.x - start.x - (mineStands ? 15 : 5) * day) < day / 2);
        }
    }
}
