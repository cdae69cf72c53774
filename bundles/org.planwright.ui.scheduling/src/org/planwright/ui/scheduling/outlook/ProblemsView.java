package org.planwright.ui.scheduling.outlook;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.DeadlineEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.query.PercentDone;
import org.planwright.core.totals.Due;
import org.planwright.core.totals.Outlook;
import org.planwright.core.totals.StatusDate;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.ui.scheduling.commands.UpdateDialog;
import org.planwright.ui.scheduling.text.Messages;
import org.planwright.ui.text.Terms;

/**
 * Lists the dependencies that do not hold, the deadlines that are missed and the tasks that are late, with quick fixes.
 */
public final class ProblemsView extends OutlookView<ProblemsView.Problem> {

    /** A line of the list. */
    sealed interface Problem {}

    private record Broken(Link link) implements Problem {}

    private record Missed(Due due) implements Problem {}

    private record Late(Schedule task) implements Problem {}

    public ProblemsView() {
        super(SWT.NONE);
    }

    @Override
    void addColumns(Listing<Problem> list) {
        list.text(Messages.get("problems.problem"), 5, this::describe);
        list.text(
                Messages.get("list.row"),
                1,
                problem -> Trees.rowOf(element(problem) instanceof Link link ? link.getTarget() : element(problem))
                        .map(Row::getText)
                        .orElse(""));
    }

    @Override
    void addTools(Composite tools, Listing<Problem> list) {
        Function<Problem, Optional<Link>> link =
                problem -> problem instanceof Broken broken ? Optional.of(broken.link()) : Optional.empty();
        Function<Problem, Optional<Due>> due =
                problem -> problem instanceof Missed missed ? Optional.of(missed.due()) : Optional.empty();
        addEdit(
                tools,
                list,
                Messages.get("problems.mend"),
                link,
                (site, links) -> Rescheduling.mend(site.document(), links));
        addEdit(
                tools,
                list,
                Messages.get("problems.unlink"),
                link,
                (site, links) -> ElementEdits.delete(site.document(), links));
        addEdit(
                tools,
                list,
                Messages.get("problems.extend"),
                due.andThen(each -> each.filter(Due::endsLate).map(Due::schedule)),
                (site, late) -> DeadlineEdits.extend(site.document(), late));
        addEdit(
                tools,
                list,
                Messages.get("deadlines.complete"),
                problem -> element(problem) instanceof Schedule task ? Optional.of(task) : Optional.empty(),
                (site, open) -> DeadlineEdits.complete(site.document(), open, site.today()));
        addEdit(
                tools,
                list,
                Messages.get("problems.reschedule"),
                problem -> problem instanceof Late late ? Optional.of(late.task()) : Optional.empty(),
                (site, tasks) -> UpdateDialog.reschedule(
                        site, tasks, StatusDate.of(site.document().plan(), site.today())));
    }

    private String describe(Problem problem) {
        if (problem instanceof Broken broken) {
            Link link = broken.link();
            return isPresent(link)
                    ? Messages.get(
                            "problems.link",
                            Names.of(link.getTarget()),
                            Names.of(link.getSource()),
                            Terms.of(link.getType()),
                            link.getLag(),
                            link.getLag().amount().abs().signum())
                    : "";
        }
        if (problem instanceof Late late) {
            Schedule task = late.task();
            return PercentDone.hasStarted(task) || task.getTiming().isPoint()
                    ? Messages.get(
                            "problems.notEnded",
                            Names.of(task),
                            day(task.getTiming().lastDay()))
                    : Messages.get(
                            "problems.notStarted",
                            Names.of(task),
                            day(task.getTiming().firstDay()));
        }
        Due due = ((Missed) problem).due();
        String deadline = due.day().map(this::day).orElse("");
        return due.isOverdue()
                ? Messages.get("problems.overdue", Names.of(due.schedule()), deadline)
                : Messages.get(
                        "problems.late",
                        Names.of(due.schedule()),
                        deadline,
                        day(due.schedule().getTiming().lastDay()));
    }

    @Override
    Element element(Problem problem) {
        if (problem instanceof Late late) {
            return late.task();
        }
        return problem instanceof Broken broken
                ? broken.link()
                : ((Missed) problem).due().schedule();
    }

    @Override
    List<Problem> lines(Outlook outlook) {
        return Stream.<Stream<Problem>>of(
                        outlook.brokenLinks().stream().map(Broken::new),
                        outlook.missed().stream().map(Missed::new),
                        outlook.late().stream().map(Late::new))
                .flatMap(problems -> problems)
                .toList();
    }

    @Override
    String summary(List<Problem> lines) {
        return Messages.get("problems.count", lines.size());
    }
}
