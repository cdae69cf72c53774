package org.planwright.ui.properties.sections;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.Following;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.canvas.ChartSettings;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.TextField;

/**
 * Gives schedules typed dates. For one linked schedule whose end goes to another day, it offers to move what follows.
 */
record Retiming(DocumentSite site, Form<Schedule> form) {
    TextField.Taker of(String name, BiFunction<Timing, String, Timing> reader) {
        return ofSchedule(name, (schedule, text) -> reader.apply(schedule.getTiming(), text));
    }

    TextField.Taker ofSchedule(String name, BiFunction<Schedule, String, Timing> reader) {
        return (text, shift) -> {
            Function<Schedule, Timing> change = schedule -> reader.apply(schedule, text);
            List<Schedule> schedules = form.elements();
            if (schedules.size() != 1
                    || !(site instanceof ChartSite chart)
                    || site.control().isDisposed()) {
                form.update(name, schedule -> schedule.setTiming(change.apply(schedule)));
            } else if (!shift
                    && UserProfile.get()
                            .settings()
                            .find(ChartSettings.FOLLOWING)
                            .isPresent()) {
                offer(schedules.get(0), name, change, chart.canvas().followQuestion(false));
            } else {
                offer(schedules.get(0), name, change, (schedule, days) -> {
                    askLater(chart.canvas(), schedule.getId(), name, change);
                    return Optional.empty();
                });
            }
        };
    }

    /** A field also gives up its text in the middle of a change of focus or selection, where no dialog may open. */
    private void askLater(ChartCanvas canvas, String id, String name, Function<Schedule, Timing> change) {
        canvas.getDisplay().asyncExec(() -> {
            if (!canvas.isDisposed()) {
                site.cancelGesture();
                site.attempt(() -> site.document()
                        .index()
                        .find(id, Schedule.class)
                        .ifPresent(schedule -> offer(schedule, name, change, canvas.followQuestion(true))));
            }
        });
    }

    private void offer(Schedule schedule, String name, Function<Schedule, Timing> change, Following.Question question) {
        Timing timing = change.apply(schedule);
        Limits.checkYear(timing.lastDay());
        Following.offer(
                site.document(),
                schedule,
                timing,
                question,
                () -> ElementEdits.update(site.document(), List.of(schedule), name, each -> each.setTiming(timing)));
    }
}
