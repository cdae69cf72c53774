package org.planwright.risks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Extensions;
import org.planwright.core.words.Texts;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;
import org.planwright.risks.model.Risk;
import org.planwright.risks.model.RisksFactory;
import org.planwright.sheets.reports.Report;
import org.planwright.sheets.reports.Report.Value;

/** What can go wrong with a row. */
public final class Risks {
    static final Texts TEXTS = new Texts(Risks.class);

    private Risks() {}

    public static void assess(PlanDocument document, Row row, int likelihood, int impact) {
        document.edit(TEXTS.get("change"), () -> {
            Risk risk = ensure(row);
            risk.setLikelihood(likelihood);
            risk.setImpact(impact);
        });
    }

    static Risk ensure(Row row) {
        return Extensions.ensure(row, Risk.class, RisksFactory.eINSTANCE::createRisk);
    }

    public static Optional<Integer> score(Row row) {
        return Extensions.find(row, Risk.class).map(risk -> risk.getLikelihood() * risk.getImpact());
    }

    static Report report(Plan plan, LocalDate day) {
        List<List<Value>> lines = new ArrayList<>();
        for (Row row : Trees.allRows(plan)) {
            score(row).ifPresent(score -> lines.add(List.of(Value.of(row.getText()), Value.of(score))));
        }
        return new Report(
                TEXTS.get("title"),
                Timing.days(day, day),
                List.of(TEXTS.get("row"), TEXTS.get("score")),
                lines,
                Set.of());
    }
}
