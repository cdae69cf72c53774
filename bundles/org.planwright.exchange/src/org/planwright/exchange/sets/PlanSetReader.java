package org.planwright.exchange.sets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.whole.JoinedPlan;
import org.planwright.core.whole.RelativePaths;
import org.planwright.exchange.Formats;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.PlanReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Plan;
import org.planwright.storage.PasswordException;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;

/** Opens a set as one new plan. A plan that cannot be read keeps its top row, and the report says why. */
public final class PlanSetReader implements PlanReader {
    @Override
    public Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        List<Path> plans;
        try {
            plans = PlanSet.read(file, options, monitor).plans();
        } catch (PlanFileException bad) {
            throw new Refusal(bad.problem(), bad);
        }
        SubMonitor progress = SubMonitor.convert(monitor, plans.size());
        JoinedPlan joined = new JoinedPlan(Formats.titleOf(file));
        List<String> problems = new ArrayList<>();
        int[] elements = {0};
        for (Path path : plans) {
            try {
                Plan part = PlanFiles.read(path, progress.split(1)).plan();
                Trees.walk(part, element -> elements[0]++);
                Limits.checkElements(elements[0]);
                RelativePaths.move(part, path, null);
                joined.add(part.getTitle().isBlank() ? Formats.titleOf(path) : part.getTitle(), part);
            } catch (PlanFileException failure) {
                String reason = failure instanceof PasswordException
                        ? Messages.get("set.protected", path)
                        : failure.getMessage();
                problems.add(reason);
                joined.addMissing(Formats.titleOf(path), reason);
            }
        }
        PlanDocument.check(joined.plan());
        String summary = problems.isEmpty()
                ? Messages.get("set.summary", plans.size())
                : Messages.get("set.summaryPartly", plans.size() - problems.size(), plans.size());
        return new Imported(joined.plan(), new ImportReport(summary, problems));
    }
}
