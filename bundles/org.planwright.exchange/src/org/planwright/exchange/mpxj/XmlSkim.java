package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.io.input.SequenceReader;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.ProjectFile;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.Census;
import org.planwright.exchange.assembly.Places;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * A first pass over an XML file. MPXJ takes a bad date or number for a missing one, and holds the whole file in memory;
 * this names the line, stops at a limit, and lets no DOCTYPE through to it.
 */
abstract class XmlSkim extends DefaultHandler2 {
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,9}");
    private static final Pattern TIME = Pattern.compile("(\\d{4}-\\d+-\\d+)[T ]([01]?\\d|2[0-4]):[0-5]\\d.*");
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("uuuu-M-d").withResolverStyle(ResolverStyle.STRICT);
    private static final int DEEPEST = 200;
    private static final int LONGEST_DECLARATION = 512;

    final Census census = new Census();

    private final Deque<String> path = new ArrayDeque<>();
    private final StringBuilder content = new StringBuilder();
    private IntSupplier line = () -> 1;

    /** The element is not yet on the path. */
    void opened(String name, Attributes attributes) {}

    /** The element is no longer on the path. */
    void closed(String name, String text) {}

    /** Puts right what MPXJ has read otherwise than the file has it. */
    void repair(ProjectFile project) {}

    final int depth() {
        return path.size();
    }

    final boolean isIn(String parent) {
        return parent.equals(path.peek());
    }

    static TextFile decode(Path file, ReadOptions options, Assembly assembly) throws IOException {
        TextFile text = TextFile.of(file, options.encoding(), start -> {
            Matcher declaration = DECLARATION.matcher(start);
            return declaration.lookingAt()
                    ? CodePages.named(declaration.group(1)).orElse(StandardCharsets.UTF_8)
                    : StandardCharsets.UTF_8;
        });
        assembly.decodedFrom(text);
        return text;
    }

    /** Most readers of MPXJ cannot be told an encoding, so it is in UTF-8, without a declaration that names another. */
    InputStream forLibrary(TextFile text, IProgressMonitor monitor) throws IOException {
        return ReaderInputStream.builder()
                .setReader(body(text, monitor))
                .setCharset(StandardCharsets.UTF_8)
                .get();
    }

    /** Without the declaration, but with the line breaks before and in it. */
    private static Reader body(TextFile text, IProgressMonitor monitor) throws IOException {
        Reader in = text.text(Integer.MAX_VALUE, monitor);
        char[] buffer = new char[LONGEST_DECLARATION];
        String start = new String(buffer, 0, IOUtils.read(in, buffer));
        return new SequenceReader(
                new StringReader(Pattern.compile("\\A\\s*<\\?xml\\s[^>]*>")
                        .matcher(start)
                        .replaceFirst(found -> found.group().replaceAll("[^\r\n]", " "))),
                in);
    }

    final void run(TextFile text, IProgressMonitor monitor) throws IOException {
        try (Reader in = body(text, monitor)) {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            parser.parse(new InputSource(in), this);
        } catch (SAXParseException e) {
            throw new Refusal(Messages.get("xml.malformed", e.getLineNumber(), e.getColumnNumber(), e.getMessage()), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
    }

    @Override
    public final void setDocumentLocator(Locator locator) {
        line = locator::getLineNumber;
    }

    /** The parser reports this before it loads a DTD or reads an entity. */
    @Override
    public final void startDTD(String name, String publicId, String systemId) {
        throw new Refusal(Messages.get("xml.doctype", line.getAsInt()));
    }

    @Override
    public final void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
        Places.atLine(line.getAsInt(), () -> opened(name, attributes));
        path.push(name);
        content.setLength(0);
        if (path.size() > DEEPEST) {
            throw new Refusal(Messages.get("xml.tooDeep", line.getAsInt()));
        }
    }

    @Override
    public final void characters(char[] text, int start, int length) {
        content.append(text, start, length);
        if (content.length() > Limits.TEXT_BYTES) {
            Places.atLine(line.getAsInt(), () -> Limits.checkText(content.toString()));
        }
    }

    @Override
    public final void endElement(String uri, String name, String qualifiedName) {
        path.pop();
        Places.atLine(line.getAsInt(), () -> closed(name, content.toString().strip()));
        content.setLength(0);
    }

    /** Empty where there is none. */
    static String text(Attributes attributes, String name) {
        return Objects.toString(attributes.getValue(name), "");
    }

    /** 0 for an empty text. */
    static int integer(String name, String value) {
        if (!value.isEmpty() && !INTEGER.matcher(value).matches()) {
            throw badNumber(name, value);
        }
        return value.isEmpty() ? 0 : Integer.parseInt(value);
    }

    static Refusal badNumber(String name, String value) {
        return new Refusal(Messages.get("xml.badNumber", name, Names.quoted(value)));
    }

    static Refusal badDate(String name, String value) {
        return new Refusal(Messages.get("xml.badDate", name, Names.quoted(value)));
    }

    static LocalDate day(String name, String value) {
        try {
            return LocalDate.parse(value, DAY);
        } catch (DateTimeParseException e) {
            throw badDate(name, value);
        }
    }

    /** An empty one passes. */
    static void checkTime(String name, String value) {
        Matcher time = TIME.matcher(value);
        try {
            if (!value.isEmpty()) {
                DAY.parse(time.matches() ? time.group(1) : "");
            }
        } catch (DateTimeParseException e) {
            throw badDate(name, value);
        }
    }
}
