package org.planwright.exchange.xlsx;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Refusal;
import org.planwright.core.query.Rows;
import org.planwright.core.words.Names;
import org.planwright.exchange.table.TableValue;
import org.planwright.exchange.tasks.TableExport;
import org.planwright.exchange.text.Messages;
import org.planwright.model.values.Colour;

/** Fills the cells of a workbook, and shares their styles, of which it can have only so many. */
final class CellWriter {
    static final Colour HEADER = new Colour(0xE8ECF3);

    private static final int MOST_FILLS = 30_000;
    private static final int DEEPEST_INDENT = 15;
    private static final int DEEPEST_GROUP = 7;

    /** What XML cannot hold, and what would pass for the escape of that. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    private final SXSSFWorkbook workbook;
    private final Font bold;
    private final Map<Look, CellStyle> styles = new HashMap<>();

    /** The fill is null for none. */
    record Look(
            String format,
            boolean bold,
            int indent,
            @Nullable Colour fill) {
        static Look of(String format) {
            return new Look(format, false, 0, null);
        }
    }

    CellWriter(SXSSFWorkbook workbook) {
        this.workbook = workbook;
        bold = workbook.createFont();
        bold.setBold(true);
    }

    CellStyle style(Look look) {
        return styles.size() > MOST_FILLS && look.fill() != null && !styles.containsKey(look)
                ? style(new Look(look.format(), look.bold(), 0, null))
                : styles.computeIfAbsent(look, this::create);
    }

    private CellStyle create(Look look) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(look.format()));
        style.setQuotePrefixed(look.format().equals("@"));
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        if (look.bold()) {
            style.setFont(bold);
        }
        // Numbers too, or they would run into the text of the next column.
        style.setAlignment(HorizontalAlignment.LEFT);
        style.setIndention((short) look.indent());
        Colour fill = look.fill();
        if (fill != null) {
            style.setFillForegroundColor(
                    new XSSFColor(new byte[] {(byte) fill.red(), (byte) fill.green(), (byte) fill.blue()}));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        return style;
    }

    /** A line that is grouped as its task is nested. */
    static Row line(SXSSFSheet sheet, int number, TableExport.Task task) {
        if (number > SpreadsheetVersion.EXCEL2007.getLastRowIndex()) {
            throw new Refusal(Messages.get("xlsx.tooManyLines", SpreadsheetVersion.EXCEL2007.getMaxRows()));
        }
        Row line = sheet.createRow(number);
        if (task.level() > 1) {
            sheet.setRowOutlineLevel(number, Math.min(DEEPEST_GROUP, task.level() - 1));
        }
        return line;
    }

    /** Empty values get no cell. */
    void fill(Row line, List<TableValue> values) {
        for (int i = 0; i < values.size(); i++) {
            if (!values.get(i).equals(TableValue.EMPTY)) {
                value(line.createCell(i), values.get(i));
            }
        }
    }

    void title(Cell cell, String text) {
        text(cell, text, new Look("General", true, 0, HEADER));
    }

    void name(Cell cell, TableExport.Task task) {
        text(
                cell,
                task.row().getText(),
                new Look("General", Rows.isParent(task.row()), Math.min(DEEPEST_INDENT, task.level() - 1), null));
    }

    /** A text cell is never a formula. Its format keeps it so when somebody edits it. */
    void text(Cell cell, String text, Look look) {
        String escaped = UNWRITABLE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        int most = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
        if (escaped.length() > most) {
            throw new Refusal(Messages.get("xlsx.textTooLong", Names.quoted(text), most));
        }
        cell.setCellValue(escaped);
        cell.setCellStyle(style(
                TabText.guarded(text).equals(text) ? look : new Look("@", look.bold(), look.indent(), look.fill())));
    }

    void value(Cell cell, TableValue value) {
        if (value instanceof TableValue.Moment moment) {
            cell.setCellValue(moment.typed().asStart());
            cell.setCellStyle(
                    style(Look.of(moment.typed().time() == null ? "yyyy\\-mm\\-dd" : "yyyy\\-mm\\-dd\\ hh:mm")));
        } else if (value instanceof TableValue.Percent share) {
            cell.setCellValue(share.percent() / 100.0);
            cell.setCellStyle(style(Look.of("0%")));
        } else if (value instanceof TableValue.Amount amount && fitsACell(amount.number())) {
            cell.setCellValue(amount.number().doubleValue());
            cell.setCellStyle(style(Look.of("General")));
        } else {
            text(cell, value.text(), Look.of("General"));
        }
    }

    /** A cell has 15 digits, and no trailing zeros. */
    private static boolean fitsACell(BigDecimal number) {
        return number.precision() <= 15
                && number.stripTrailingZeros().toPlainString().equals(number.toPlainString());
    }
}
