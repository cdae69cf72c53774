package org.planwright.exchange.assembly;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.NewElements;
import org.planwright.core.query.Rows;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.WorkCalendar;
import org.planwright.model.values.Lag;

/** One import under way: the plan so far, the links that wait for it to be whole, and the tally for the report. */
public final class Assembly {
    private final Plan plan = NewElements.plan("");

    private final List<Link> links = new ArrayList<>();
    private final Set<Joint> joints = new HashSet<>();
    private final Map<ImportLoss, Long> losses = new EnumMap<>(ImportLoss.class);
    private final List<String> warnings = new ArrayList<>();

    private @Nullable WorkCalendar elapsed;

    private Optional<Imported.ProjectFacts> project = Optional.empty();

    private record Joint(Linkable source, Linkable target, LinkType type) {}

    public Plan plan() {
        return plan;
    }

    public Column column(String title, ColumnKind kind, int width) {
        Column added = NewElements.column(title, kind);
        added.setWidth(width);
        plan.getColumns().add(added);
        return added;
    }

    /** A calendar that never rests, for work whose duration is elapsed time. */
    public WorkCalendar roundTheClock() {
        WorkCalendar always = elapsed;
        if (always == null) {
            always = NewElements.roundTheClock();
            plan.getCalendars().add(always);
            elapsed = always;
        }
        return always;
    }

    /** One without the plan's holidays. */
    public WorkCalendar calendar(String name) {
        WorkCalendar calendar = NewElements.calendar(name);
        calendar.setPlanHolidays(false);
        plan.getCalendars().add(calendar);
        return calendar;
    }

    /** Says that the file is a planner's. */
    public void setProject(Imported.ProjectFacts facts) {
        project = Optional.of(facts);
    }

    /** Adds a sentence to the report. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public void dependency(Linkable source, Linkable target, LinkType type, Lag lag) {
        if (joints.add(new Joint(source, target, type))) {
            Link link = NewElements.link(source, target);
            link.setType(type);
            link.setLag(lag);
            links.add(link);
        } else {
            lose(ImportLoss.REPEATED_LINK, 1);
        }
    }

    public void lose(ImportLoss loss, long count) {
        if (count > 0) {
            losses.merge(loss, count, Long::sum);
        }
    }

    /** Tells the user if the text was read in a code page that nobody named. */
    public void decodedFrom(TextFile text) {
        warnings.addAll(text.warnings());
    }

    /**
     * Adds the links that close no cycle, and checks the whole.
     *
     * @throws Refusal if the plan breaks a rule or a limit
     */
    public Imported finish() {
        return finish(() -> {});
    }

    /** @param dating gives dates to what has none, once the links are there */
    public Imported finish(Runnable dating) {
        List<Linkable> ends = new ArrayList<>();
        Trees.walk(plan, element -> {
            if (element instanceof Linkable end) {
                ends.add(end);
            }
        });
        Set<Link> closing = Cycles.closing(ends, links.stream().collect(Collectors.groupingBy(Link::getSource)));
        links.removeIf(closing::contains);
        lose(ImportLoss.CYCLE, closing.size());
        Trees.attach(plan.getLinks(), 0, links);
        dating.run();
        plan.setHeaderWidth(HeaderWidth.of(plan));

        long tasks = ends.stream()
                .filter(end -> end instanceof Row row && !Rows.isParent(row))
                .count();
        List<String> sentences = new ArrayList<>(warnings);
        losses.forEach((loss, count) -> sentences.add(loss.sentence(count)));
        return new Imported(
                plan, new ImportReport(Messages.get("report.summary", tasks, links.size()), sentences), project);
    }
}
