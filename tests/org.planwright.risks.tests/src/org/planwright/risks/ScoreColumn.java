package org.planwright.risks;

import java.math.BigDecimal;
import org.planwright.core.totals.CellValue;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ComputedColumn;
import org.planwright.model.Row;

/** Likelihood times impact. */
public final class ScoreColumn implements ComputedColumn {
    @Override
    public String title() {
        return Risks.TEXTS.get("score");
    }

    @Override
    public Values values() {
        return Values.NUMBER;
    }

    @Override
    public CellValue value(Row row, Cells cells) {
        return Risks.score(row)
                .map(score -> cells.number(BigDecimal.valueOf(score)))
                .orElse(CellValue.EMPTY);
    }
}
