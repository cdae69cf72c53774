package org.planwright.exchange.xlsx;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.model.Styles;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.table.TableCollector;
import org.planwright.exchange.text.Messages;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a sheet line by line. POI's own handler is not used, as it builds an XML tree for each text. */
final class SheetLines extends DefaultHandler {
    private static final Set<String> TEXT_TYPES = Set.of("s", "str", "inlineStr");

    private final Styles styles;
    private final SharedTexts strings;
    private final boolean from1904;
    private final TableCollector collector;
    private final IProgressMonitor monitor;
    private final DataFormatter formatter = new DataFormatter();
    private final RichText content = new RichText();
    private final List<String> fields = new ArrayList<>();
    private final Map<String, CellLook> looks = new HashMap<>();

    private int line;
    private int column;
    private int indent;
    private String type = "";
    private CellLook look = CellLook.of(null);
    private boolean formula;

    SheetLines(
            Styles styles, SharedTexts strings, boolean from1904, TableCollector collector, IProgressMonitor monitor) {
        this.styles = styles;
        this.strings = strings;
        this.from1904 = from1904;
        this.collector = collector;
        this.monitor = monitor;
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
        switch (name) {
            case "row" -> startLine(attributes);
            case "c" -> startCell(attributes);
            case "f" -> formula = true;
            default -> content.open(name);
        }
    }

    /** A line or a cell without an address follows the one before. */
    private void startLine(Attributes attributes) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        String number = attributes.getValue("r");
        String level = attributes.getValue("outlineLevel");
        line = number == null ? line + 1 : Integer.parseInt(number);
        indent = level == null ? 0 : Integer.parseInt(level);
        column = -1;
        fields.clear();
    }

    private void startCell(Attributes attributes) {
        String address = attributes.getValue("r");
        column = address == null ? column + 1 : columnOf(address);
        type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
        formula = false;
        String style = Objects.requireNonNullElse(attributes.getValue("s"), "0");
        CellLook known = looks.get(style);
        look = known == null
                ? looks.computeIfAbsent(style, key -> CellLook.of(styles.getStyleAt(Integer.parseInt(key))))
                : known;
        indent = Math.max(indent, look.indent() > 0 && TEXT_TYPES.contains(type) ? look.indent() : 0);
    }

    private static int columnOf(String address) {
        int letters = 0;
        while (letters < address.length() && address.charAt(letters) > '9') {
            letters++;
        }
        return CellReference.convertColStringToIndex(address.substring(0, letters));
    }

    @Override
    public void characters(char[] text, int start, int length) {
        content.add(text, start, length);
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        switch (name) {
            case "c" -> endCell(content.take());
            case "row" -> endLine();
            default -> content.close(name);
        }
    }

    private void endCell(String stored) {
        if (stored.isEmpty() && formula && !type.equals("str")) {
            throw new Refusal(Messages.get("xlsx.noResult", new CellAddress(line - 1, column).formatAsString()));
        }
        String value = stored.isEmpty() ? "" : plain(stored);
        if (!value.isEmpty()
                && column >= fields.size()
                && column <= SpreadsheetVersion.EXCEL2007.getLastColumnIndex()) {
            while (fields.size() < column) {
                fields.add("");
            }
            fields.add(look.literal() || value.startsWith("'") ? TabText.guarded(value) : value);
        }
    }

    /** As a text file would have it. */
    private String plain(String stored) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(stored.strip()));
            case "str", "inlineStr" -> stored;
            case "b" -> stored.equals("0") || stored.equals("false") ? "FALSE" : "TRUE";
            case "e" -> "ERROR:" + stored;
            case "d" ->
                stored.matches("\\d{4}-\\d\\d-\\d\\dT.*")
                        ? CellLook.plain(LocalDateTime.parse(stored, DateTimeFormatter.ISO_DATE_TIME))
                        : stored;
            default -> number(stored);
        };
    }

    private String number(String stored) {
        try {
            return look.plain(Double.parseDouble(stored), from1904, formatter);
        } catch (NumberFormatException noNumber) {
            return stored;
        }
    }

    private void endLine() {
        Line done = new Line(line, List.copyOf(fields));
        if (!done.isBlank()) {
            collector.add(done, indent);
        }
    }
}
