package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;

class PrintedTableTest {
    /** With one of these counts the rows alone fill the first page. */
    @ParameterizedTest
    @ValueSource(ints = {21, 22, 23, 24})
    void aProjectPrintsAllItsColumnsAndItsTotalUnderTheLastRow(int rows, @TempDir Path folder)
            throws PlanFileException, IOException, InterruptedException {
        Plan plan = ProjectEdits.setUp(Plans.chains(rows), Plans.FIRST_DAY, false);
        Column cost = NewElements.column("Cost", ColumnKind.NUMBER);
        cost.setSummed(true);
        cost.setGrouped(true);
        plan.getColumns().add(cost);
        plan.getRows().forEach(row -> row.getCells().add(NewElements.cell(row, cost, "1000")));
        Path pdf = folder.resolve("costs.pdf");

        assertEquals(List.of(), Prints.write(plan, pdf));

        List<String> pages = Prints.texts(pdf);
        String last = pages.get(pages.size() - 1);
        assertTrue(last.contains("Task " + (rows - 1)) && last.contains(rows + ",000"), last);
    }
}
