package org.planwright.exchange.canvas;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Trees;
import org.planwright.core.query.PercentDone;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.Separator;
import org.planwright.exchange.WriteOptions;
import org.planwright.exchange.decoding.TextOutput;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Writes Project Canvas's export file. Unlike Project Canvas, it quotes a text that has the separator in it. */
public final class CanvasExportWriter implements PlanWriter {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuuMMddHHmm");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("uuuuMMdd");
    private static final String USUAL_FILL = "#A0BAEC";

    @Override
    public void write(Plan plan, WriteOptions options, OutputStream out, IProgressMonitor monitor) throws IOException {
        List<Schedule> schedules = Trees.allSchedules(plan);
        SubMonitor progress = SubMonitor.convert(monitor, schedules.size());
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(options.separator() == Separator.TAB ? '\t' : ',')
                .bufferSize(0)
                .build(TextOutput.marked(out, options.encoding()))) {
            csv.writeRecord(text(plan.getTitle(), options));
            for (Schedule schedule : schedules) {
                progress.split(1);
                csv.writeRecord(fields(schedule, options));
            }
        }
    }

    private static String text(String text, WriteOptions options) {
        return TabText.guarded(CanvasText.write(text, options.oneLine()));
    }

    private static List<String> fields(Schedule schedule, WriteOptions options) {
        Timing timing = schedule.getTiming();
        boolean timed = timing.timed();
        return List.of(
                TabText.guarded(CanvasText.writePath(
                        Trees.path((Row) schedule.eContainer()).stream()
                                .map(Row::getText)
                                .toList(),
                        options)),
                text(schedule.getText(), options),
                (timed ? TIME : DAY).format(timing.start()),
                timing.isPoint() ? "" : timed ? TIME.format(timing.finish()) : DAY.format(timing.lastDay()),
                offset(timed ? LocalTime.MIDNIGHT : timing.start().toLocalTime()),
                offset(
                        timed || timing.isPoint()
                                ? LocalTime.MIDNIGHT
                                : timing.finish().toLocalTime()),
                actual(schedule.getActualStart(), timed, 0),
                actual(schedule.getActualEnd(), timed, 1),
                Objects.toString(PercentDone.of(schedule), ""),
                Objects.toString(schedule.getFill(), USUAL_FILL).substring(1),
                text(schedule.getNotes(), options),
                Objects.toString(schedule.getPlannedQuantity(), ""),
                schedule.getPlannedQuantity() == null ? "" : Integer.toString(schedule.getDoneQuantity()),
                BigDecimal.valueOf(schedule.getWeight()).stripTrailingZeros().toPlainString());
    }

    /** Only midnight gives 0.00, which at an end means the whole day. */
    private static String offset(LocalTime time) {
        long hundredths = time.equals(LocalTime.MIDNIGHT)
                ? 0
                : Math.max(1, Math.min(99, Math.round(time.toSecondOfDay() / 864.0)));
        return BigDecimal.valueOf(hundredths, 2).toPlainString();
    }

    private static String actual(@Nullable LocalDateTime time, boolean timed, int daysBefore) {
        return time == null
                ? ""
                : timed || !time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? TIME.format(time)
                        : DAY.format(time.minusDays(daysBefore));
    }
}
