package org.planwright.ui.tests;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Hands;
import org.planwright.ui.tests.driver.Workbench;

/** Gives each test an editor on five rows, each with a bar of two days that is linked to the next. */
@ExtendWith(Workbench.class)
abstract class ChartTest {
    final Hands hands = Workbench.hands();
    Path file;
    EditorBot bot;

    @BeforeEach
    void openPlan(@TempDir Path folder) throws PlanFileException {
        Plan plan = Plans.chains(5);
        plan.getColumns()
                .addAll(List.of(
                        NewElements.column("Owner", ColumnKind.TEXT), NewElements.column("Days", ColumnKind.DAYS)));
        file = folder.resolve("shop.pwplan");
        bot = EditorBot.open(file, plan, Mode.SINGLE);
    }
}
