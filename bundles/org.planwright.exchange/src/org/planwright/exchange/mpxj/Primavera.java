package org.planwright.exchange.mpxj;

import java.util.Comparator;
import java.util.List;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.Census;
import org.planwright.exchange.assembly.ImportLoss;
import org.planwright.exchange.text.Messages;

/** What both formats of Primavera P6 have in common. */
final class Primavera {
    private Primavera() {}

    /** Takes the first project of the file that is more than the stand-in for another file's. */
    static Project first(List<ProjectFile> projects, Census census, Assembly assembly) {
        ProjectFile first = projects.stream()
                .filter(each -> !each.getTasks().isEmpty())
                .max(Comparator.comparing(each -> each.getProjectProperties().getExportFlag()))
                .or(() -> projects.stream().findFirst())
                .orElseThrow(() -> new Refusal(Messages.get("primavera.noProject")));
        assembly.lose(ImportLoss.FURTHER_PROJECT, projects.size() - 1L);
        assembly.lose(
                ImportLoss.LOOSE_LINK,
                census.linkCount()
                        - projects.stream()
                                .mapToInt(each -> each.getRelations().size())
                                .sum());
        for (Task task : first.getTasks()) {
            // Each activity says whether its duration, its work or a judgement gives its progress.
            if (task.getPercentCompleteType() != null && !task.getSummary()) {
                task.setPercentageComplete(task.getActivityPercentComplete());
            }
        }
        return new Project(first);
    }
}
