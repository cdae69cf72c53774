package org.planwright.exchange.xlsx;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.Summaries;
import org.planwright.exchange.tasks.TableExport;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;

/** Draws the chart as coloured cells, one column for each day, or for each week, month or year of a long plan. */
final class ChartSheet {
    private static final int MOST_COLUMNS = 400;
    private static final int NAME_WIDTH = 36 * 256;
    private static final int COLUMN_WIDTH = 3 * 256 + 128;
    private static final Colour BAR = new Colour(0xA0BAEC);
    private static final Colour SUMMARY = new Colour(0x44546A);
    private static final Colour DAY_OFF = new Colour(0xF1F2F5);

    private final SXSSFSheet sheet;
    private final CellWriter cells;
    private final ChronoUnit unit;
    private final LocalDate first;

    ChartSheet(SXSSFSheet sheet, CellWriter cells, Plan plan) {
        this.sheet = sheet;
        this.cells = cells;
        Optional<Timing> period = Summaries.period(plan);
        LocalDate from = period.map(Timing::firstDay).orElse(LocalDate.EPOCH);
        LocalDate to = period.map(Timing::lastDay).orElse(from);
        unit = Stream.of(ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS)
                .filter(each -> each.between(from, to) < MOST_COLUMNS)
                .findFirst()
                .orElse(ChronoUnit.YEARS);
        first = switch (unit) {
            case DAYS -> from;
            case WEEKS ->
                from.with(
                        DateText.weeks(Locale.getDefault(Locale.Category.FORMAT))
                                .dayOfWeek(),
                        1);
            case MONTHS -> from.withDayOfMonth(1);
            default -> from.withDayOfYear(1);
        };
        ruler(period.isPresent() ? column(to) : 0, new Calendars(plan).ofPlan());
    }

    private int column(LocalDate day) {
        return 1 + (int) unit.between(first, day);
    }

    private void ruler(int columns, WorkingTime calendar) {
        Row upper = sheet.createRow(0);
        Row lower = sheet.createRow(1);
        cells.title(lower.createCell(0), Messages.get("xlsx.task"));
        sheet.setColumnWidth(0, NAME_WIDTH);
        DateTimeFormatter wide =
                DateTimeFormatter.ofPattern(unit.compareTo(ChronoUnit.MONTHS) < 0 ? "MMM uuuu" : "uuuu");
        String before = "";
        for (int column = 1; column <= columns; column++) {
            LocalDate day = first.plus(column - 1L, unit);
            sheet.setColumnWidth(column, COLUMN_WIDTH);
            if (!wide.format(day).equals(before)
                    && (unit != ChronoUnit.YEARS || column == 1 || day.getYear() % 10 == 0)) {
                before = wide.format(day);
                cells.text(upper.createCell(column), before, new CellWriter.Look("General", true, 0, null));
            }
            Cell cell = lower.createCell(column);
            cell.setCellValue(
                    unit == ChronoUnit.YEARS
                            ? day.getYear() % 100
                            : unit == ChronoUnit.MONTHS ? day.getMonthValue() : day.getDayOfMonth());
            cell.setCellStyle(cells.style(filled(CellWriter.HEADER)));
            if (unit == ChronoUnit.DAYS && !calendar.on(day).isWorked()) {
                sheet.setDefaultColumnStyle(column, cells.style(filled(DAY_OFF)));
            }
        }
        sheet.createFreezePane(1, 2);
    }

    private static CellWriter.Look filled(Colour colour) {
        return new CellWriter.Look("General", false, 0, colour);
    }

    /** Further schedules of a row share its line. */
    void add(TableExport.Task task, Optional<Timing> timing) {
        Row line = task.further()
                ? sheet.getRow(sheet.getLastRowNum())
                : CellWriter.line(sheet, sheet.getLastRowNum() + 1, task);
        cells.name(line.createCell(0), task);
        Schedule schedule = task.schedule();
        Colour colour = schedule == null
                ? SUMMARY
                : Optional.ofNullable(schedule.getFill()).orElse(BAR);
        timing.ifPresent(each -> {
            for (int column = column(each.firstDay()); column <= column(each.lastDay()); column++) {
                Cell cell = line.createCell(column);
                cell.setCellStyle(cells.style(filled(colour)));
                if (each.isPoint()) {
                    cell.setCellValue("◆");
                }
            }
        });
    }
}
