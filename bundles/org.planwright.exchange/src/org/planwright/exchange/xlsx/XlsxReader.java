package org.planwright.exchange.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.io.IOUtils;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.table.TableCollector;
import org.planwright.exchange.table.TaskTable;
import org.planwright.exchange.tasks.TableReader;
import org.planwright.exchange.text.Messages;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the first sheet of a workbook that has tasks, without holding the workbook in memory. */
public final class XlsxReader extends TableReader {
    /** POI holds the styles as a tree, at many times their size. */
    private static final int STYLES_MB = 20;

    static {
        // Each part has its size checked, so the ratio would only refuse honest files that repeat themselves.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxEntrySize(Limits.FILE_BYTES);
    }

    @Override
    public TaskTable table(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        checkSizes(file);
        OPCPackage container = open(file);
        try {
            return read(new XSSFReader(container), options, monitor);
        } catch (SAXParseException e) {
            throw new Refusal(
                    String.valueOf(e.getMessage()).contains("DOCTYPE")
                            ? Messages.get("xml.doctype", e.getLineNumber())
                            : Messages.get("xlsx.damaged"),
                    e);
        } catch (OpenXML4JException | SAXException e) {
            throw new IOException(e);
        } finally {
            container.revert();
        }
    }

    private static OPCPackage open(Path file) throws IOException {
        try {
            return OPCPackage.open(file.toFile(), PackageAccess.READ);
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
    }

    /** Unpacks everything once, because the sizes that an archive states can be false. */
    private static void checkSizes(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw new Refusal(Messages.get("xlsx.otherArchive"));
            }
            long left = Limits.FILE_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                boolean streamed =
                        entry.getName().matches("(?i).*(?:worksheets/[^/]*|sharedStrings\\.xml|(?<!\\.xml|\\.rels))");
                long most = streamed ? left : Math.min(left, STYLES_MB << 20);
                try (InputStream in = zip.getInputStream(entry)) {
                    long size = entry.getSize() > most ? entry.getSize() : IOUtils.skip(in, most + 1);
                    if (size > most) {
                        throw new Refusal(Messages.get(
                                "xlsx.tooLarge", entry.getName(), most == left ? Limits.FILE_BYTES >> 20 : STYLES_MB));
                    }
                    left -= size;
                }
            }
        }
    }

    private static TaskTable read(XSSFReader workbook, ReadOptions options, IProgressMonitor monitor)
            throws IOException, OpenXML4JException, SAXException {
        Contents contents = new Contents();
        parse(workbook.getWorkbookData(), contents);
        SharedTexts strings = new SharedTexts();
        InputStream shared = workbook.getSharedStringsData();
        if (shared != null) {
            parse(shared, strings);
        }
        StylesTable styles = Optional.ofNullable(workbook.getStylesTable()).orElseGet(StylesTable::new);
        String wanted = options.sheet();
        if (wanted != null && !contents.sheets.containsKey(wanted)) {
            throw new Refusal(
                    Messages.get("xlsx.noSheet", Names.quoted(wanted), String.join(", ", contents.sheets.keySet())));
        }
        List<String> names = List.copyOf(contents.sheets.keySet());
        Optional<TaskTable> first = Optional.empty();
        for (String name : wanted == null ? names : List.of(wanted)) {
            TableCollector collector = new TableCollector(options.roles());
            parse(
                    workbook.getSheet(contents.sheets.get(name)),
                    new SheetLines(styles, strings, contents.from1904, collector, monitor));
            boolean alone = wanted != null || names.size() == 1 || names.equals(XlsxWriter.SHEETS);
            TaskTable table = collector.finish(
                    names,
                    false,
                    alone
                            ? List.of()
                            : List.of(Messages.get("xlsx.otherSheets", Names.quoted(name), names.size() - 1)));
            if (collector.hasTasks()) {
                return table;
            }
            first = first.or(() -> Optional.of(table));
        }
        return first.orElseThrow();
    }

    private static void parse(InputStream part, ContentHandler handler) throws IOException, SAXException {
        try (part) {
            XMLReader reader = XMLHelper.newXMLReader();
            reader.setContentHandler(handler);
            reader.setErrorHandler(new DefaultHandler());
            reader.parse(new InputSource(part));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The sheets that are not hidden, with the ids of their parts, and the year from which days are counted. */
    private static final class Contents extends DefaultHandler {
        private final Map<String, String> sheets = new LinkedHashMap<>();
        private boolean from1904;

        @Override
        public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
            if (name.equals("workbookPr") && attributes.getValue("date1904") != null) {
                from1904 = attributes.getValue("date1904").matches("1|true");
            } else if (name.equals("sheet")
                    && Objects.toString(attributes.getValue("state"), "visible").equals("visible")) {
                IntStream.range(0, attributes.getLength())
                        .filter(i -> attributes.getLocalName(i).equals("id"))
                        .forEach(i -> sheets.put(attributes.getValue("name"), attributes.getValue(i)));
            }
        }
    }
}
