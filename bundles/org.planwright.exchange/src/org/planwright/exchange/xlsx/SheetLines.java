package org.planwright.exchange.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler.SheetContentsHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.table.TableCollector;
import org.planwright.exchange.text.Messages;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads a sheet line by line. Values come as a text file would have them, whatever their cells show. */
final class SheetLines extends XMLFilterImpl implements SheetContentsHandler {
    private static final Set<String> TEXT_TYPES = Set.of("s", "str", "inlineStr");

    private final Styles styles;
    private final TableCollector collector;
    private final IProgressMonitor monitor;
    private final List<String> fields = new ArrayList<>();
    private final Map<Integer, Look> looks = new HashMap<>();
    private String address = "";
    private int indent;
    private int letters;
    private boolean literal;
    private boolean formula;
    private boolean valued;
    private boolean inValue;

    SheetLines(
            Styles styles,
            SharedStrings strings,
            boolean from1904,
            TableCollector collector,
            IProgressMonitor monitor) {
        this.styles = styles;
        this.collector = collector;
        this.monitor = monitor;
        setContentHandler(new XSSFSheetXMLHandler(styles, strings, this, new Plain(from1904), false));
    }

    private static final class Plain extends DataFormatter {
        private static final MathContext SHOWN = new MathContext(15);

        private final boolean from1904;
        private final Map<String, Kind> kinds = new HashMap<>();

        private enum Kind {
            DATE,
            CODE,
            PERCENT,
            NUMBER
        }

        Plain(boolean from1904) {
            this.from1904 = from1904;
        }

        @Override
        public String formatRawCellContents(double value, int index, String format) {
            Kind kind = kinds.computeIfAbsent(format, key -> kind(index, format));
            if (kind == Kind.DATE && value >= 1) {
                LocalDateTime time =
                        DateUtil.getLocalDateTime(value, from1904, true).truncatedTo(ChronoUnit.MINUTES);
                return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().toString()
                        : time.toString().replace('T', ' ');
            } else if (kind == Kind.DATE || kind == Kind.CODE) {
                // A time of day, or a code whose leading zeros count.
                return super.formatRawCellContents(value, index, format);
            }
            boolean percent = kind == Kind.PERCENT;
            return new BigDecimal(value, SHOWN)
                            .movePointRight(percent ? 2 : 0)
                            .stripTrailingZeros()
                            .toPlainString()
                    + (percent ? "%" : "");
        }

        private static Kind kind(int index, String format) {
            if (DateUtil.isADateFormat(index, format)) {
                return Kind.DATE;
            }
            return format.matches("00+")
                    ? Kind.CODE
                    : format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%") ? Kind.PERCENT : Kind.NUMBER;
        }
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        if (name.equals("row")) {
            indent = number(attributes.getValue("outlineLevel"));
        } else if (name.equals("c")) {
            address = Objects.toString(attributes.getValue("r"), "");
            letters = 0;
            formula = false;
            valued = "str".equals(attributes.getValue("t"));
            Look look = looks.computeIfAbsent(number(attributes.getValue("s")), this::look);
            literal = look.literal();
            boolean text = TEXT_TYPES.contains(Objects.toString(attributes.getValue("t"), ""));
            indent = Math.max(indent, text ? look.indent() : 0);
        } else if (name.equals("f")) {
            formula = true;
        }
        inValue = name.equals("v");
        super.startElement(uri, name, qualifiedName, attributes);
    }

    /** What is kept of a style, as asking POI for each cell takes long. */
    private record Look(boolean literal, int indent) {}

    private Look look(int index) {
        XSSFCellStyle style = styles.getStyleAt(index);
        return style == null ? new Look(false, 0) : new Look(style.getQuotePrefixed(), style.getIndention());
    }

    private static int number(@Nullable String text) {
        return text == null ? 0 : Integer.parseInt(text);
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        valued |= inValue;
        letters += length;
        if (letters > Limits.TEXT_BYTES) {
            throw new Refusal(Messages.get("xlsx.longText"));
        }
        super.characters(text, start, length);
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) throws SAXException {
        if (name.equals("c") && formula && !valued) {
            throw new Refusal(Messages.get("xlsx.noResult", address));
        }
        inValue = false;
        super.endElement(uri, name, qualifiedName);
    }

    @Override
    public void startRow(int row) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        fields.clear();
    }

    @Override
    public void cell(@Nullable String reference, @Nullable String value, @Nullable XSSFComment comment) {
        int column = reference == null ? fields.size() : new CellAddress(reference).getColumn();
        if (value != null
                && !value.isEmpty()
                && column >= fields.size()
                && column <= SpreadsheetVersion.EXCEL2007.getLastColumnIndex()) {
            fields.addAll(Collections.nCopies(column - fields.size(), ""));
            fields.add(literal || value.startsWith("'") ? TabText.guarded(value) : value);
        }
    }

    @Override
    public void endRow(int row) {
        Line line = new Line(row + 1, List.copyOf(fields));
        if (!line.isBlank()) {
            collector.add(line, indent);
        }
    }
}
