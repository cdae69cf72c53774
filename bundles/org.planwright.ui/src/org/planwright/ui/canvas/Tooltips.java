package org.planwright.ui.canvas;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.query.Projects;
import org.planwright.core.text.DateText;
import org.planwright.core.text.DurationText;
import org.planwright.core.words.Names;
import org.planwright.model.Documented;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Standing;
import org.planwright.ui.text.Terms;

/** The facts that show while the pointer rests on something. */
record Tooltips(Chart chart) {
    private static final int LONGEST_NOTE = 400;
    private static final int MOST_LINES = 8;

    Optional<String> at(Spot spot) {
        Hit hit = chart.hit(spot);
        LocalDate day = chart.viewport().timeAt(spot.x()).toLocalDate();
        if (hit instanceof Hit.OnLoad) {
            return chart.loads()
                    .at(spot)
                    .map(load -> Messages.get("tip.load", chart.dates().day(day), load));
        } else if (hit instanceof Hit.OnRuler) {
            return Optional.ofNullable(
                            chart.document().calendars().ofPlan().on(day).name())
                    .map(name -> Messages.get("tip.holiday", chart.dates().day(day), TextFit.oneLine(name)));
        }
        return of(hit);
    }

    private Optional<String> of(Hit hit) {
        if (hit instanceof Hit.OnFigure on) {
            return Optional.of(
                    switch (on.part()) {
                        case LINK_HANDLE -> Messages.get("tip.linkHandle");
                        case PROGRESS -> Messages.get("tip.progressHandle");
                        default -> facts(on.figure().element());
                    });
        } else if (hit instanceof Hit.OnLink on) {
            String link = Terms.describe(on.link(), chart.dates());
            return Optional.of(
                    chart.timetable().violated().contains(on.link().getId())
                            ? Messages.get("tip.violated", link)
                            : link);
        } else if (hit instanceof Hit.OnLinkEnd) {
            return Optional.of(Messages.get("tip.linkEnd"));
        } else if (hit instanceof Hit.OnHidden on) {
            return Optional.of(Messages.get(
                    "tip.hidden",
                    on.mark().hidden().size(),
                    Names.of(on.mark().hidden().get(0))));
        }
        return hit instanceof Hit.OnCell on
                        && on.column().column() == null
                        && hasMore(on.lane().row())
                ? Optional.of(facts(on.lane().row()))
                : Optional.empty();
    }

    private static boolean hasMore(Row row) {
        return !row.getNotes().isBlank() || !row.getDocuments().isEmpty();
    }

    private String facts(Linkable element) {
        List<String> lines = new ArrayList<>(List.of(Terms.describe(element, chart.dates())));
        if (element instanceof Schedule schedule) {
            add(schedule, lines);
        } else if (element instanceof Row row) {
            chart.layout()
                    .summaries()
                    .span(row)
                    .ifPresent(span -> lines.add(chart.dates().range(span)));
            lines.add(start(row.getNotes()));
        }
        if (element instanceof Documented owner) {
            owner.getDocuments().stream()
                    .limit(MOST_LINES)
                    .forEach(each -> lines.add(Messages.get("tip.document", TextFit.oneLine(each.getLocation()))));
        }
        return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    private void add(Schedule schedule, List<String> lines) {
        DateText dates = chart.dates();
        Optional.ofNullable(schedule.getPlannedQuantity())
                .ifPresent(planned -> lines.add(Messages.get("tip.quantity", schedule.getDoneQuantity(), planned)));
        if (!schedule.getTiming().isPoint()) {
            lines.add(
                    Projects.isProject(chart.document().plan())
                            ? Messages.get(
                                    "tip.duration",
                                    new DurationText(dates.numbers())
                                            .show(
                                                    schedule,
                                                    chart.document().calendars().at(schedule)))
                            : Messages.get("tip.days", chart.days(schedule)));
        }
        Optional.ofNullable(schedule.getActualStart())
                .ifPresent(time -> lines.add(Messages.get("tip.started", dates.start(time))));
        Optional.ofNullable(schedule.getActualEnd())
                .ifPresent(time -> lines.add(Messages.get("tip.ended", dates.end(time))));
        Optional.ofNullable(schedule.getDeadline())
                .ifPresent(time -> lines.add(Messages.get("tip.deadline", dates.end(time))));
        Optional.ofNullable(schedule.getReminder())
                .ifPresent(day -> lines.add(Messages.get("tip.reminder", dates.day(day))));
        lines.addAll(Standing.warnings(schedule, chart));
        lines.addAll(Standing.remarks(schedule, chart));
        chart.showing().legend().stream()
                .filter(rule -> rule.getColour().equals(schedule.getFill()))
                .findFirst()
                .ifPresent(rule -> lines.add(TextFit.oneLine(rule.getName())));
        lines.add(start(schedule.getNotes()));
        if (!schedule.getCreatedBy().isEmpty()) {
            lines.add(Messages.get("tip.createdBy", TextFit.oneLine(schedule.getCreatedBy())));
        }
    }

    private static String start(String notes) {
        String whole = notes.strip().replace("\r\n", "\n");
        String start =
                TextFit.head(whole, LONGEST_NOTE).lines().limit(MOST_LINES).collect(Collectors.joining("\n"));
        return start.length() < whole.length() ? start + "…" : start;
    }
}
