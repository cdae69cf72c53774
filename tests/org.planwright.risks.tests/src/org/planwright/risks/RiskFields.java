package org.planwright.risks;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.cli.script.FeatureFields;
import org.planwright.cli.script.Request;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.risks.model.Risk;

/** Lets {@code set} give a row its first risk, and keeps both figures on their scale. */
public final class RiskFields implements FeatureFields {
    private static final int HIGHEST = 5;

    @Override
    public List<String> set(PlanDocument document, Element element, Request request) {
        if (element instanceof Row row
                && Stream.of("risk", "likelihood", "impact").anyMatch(request::has)) {
            Risks.ensure(row);
        }
        return List.of();
    }

    @Override
    public void changed(PlanDocument document, Element element, EStructuralFeature feature) {
        if (element instanceof Risk
                && element.eGet(feature) instanceof Integer figure
                && (figure < 0 || figure > HIGHEST)) {
            throw new Refusal(Risks.TEXTS.get("range"));
        }
    }
}
