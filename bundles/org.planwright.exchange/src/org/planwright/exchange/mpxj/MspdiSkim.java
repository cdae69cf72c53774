package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.io.Reader;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.Names;
import org.planwright.exchange.assembly.Census;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * A first pass over MS Project XML. MPXJ takes a bad date or number for a missing one, and holds the whole file in
 * memory; this names the line, and stops at a limit.
 */
final class MspdiSkim extends DefaultHandler2 {
    private static final Set<String> DATES = Set.of("Start", "Finish", "ActualStart", "ActualFinish", "Deadline");
    private static final Set<String> INTEGERS = Set.of("UID", "ID", "OutlineLevel", "PredecessorUID", "LinkLag");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,9}");
    private static final Pattern PERCENT = Pattern.compile("\\d{1,3}(\\.\\d+)?");
    private static final Pattern LINK_TYPE = Pattern.compile("[0-3]");
    private static final Pattern TIME = Pattern.compile("(\\d{4}-\\d+-\\d+)T([01]?\\d|2[0-4]):[0-5]\\d:[0-5]\\d.*");
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("uuuu-M-d").withResolverStyle(ResolverStyle.STRICT);

    /** The depth of a task: Project, Tasks, Task. Deeper ones belong to inserted projects. */
    private static final int TASK_DEPTH = 3;

    private static final int DEEPEST = 200;

    private final Census census = new Census();
    private final Deque<String> path = new ArrayDeque<>();
    private final StringBuilder content = new StringBuilder();
    private IntSupplier line = () -> 1;
    private int level;

    private MspdiSkim() {}

    static Census run(TextFile text, IProgressMonitor monitor) throws IOException {
        MspdiSkim skim = new MspdiSkim();
        try (Reader in = text.text(Integer.MAX_VALUE, monitor)) {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", skim);
            parser.parse(new InputSource(in), skim);
            return skim.census;
        } catch (SAXParseException e) {
            throw new Refusal(Messages.get("xml.malformed", e.getLineNumber(), e.getColumnNumber(), e.getMessage()), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        line = locator::getLineNumber;
    }

    /** The parser reports this before it loads a DTD or reads an entity. */
    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw new Refusal(Messages.get("xml.doctype", line.getAsInt()));
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
        path.push(name);
        content.setLength(0);
        if (path.size() > DEEPEST) {
            throw new Refusal(Messages.get("xml.tooDeep", line.getAsInt()));
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        content.append(text, start, length);
        if (content.length() > Limits.TEXT_BYTES) {
            Places.atLine(line.getAsInt(), () -> Limits.checkText(content.toString()));
        }
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        int depth = path.size();
        path.pop();
        String parent = path.peek();
        Places.atLine(line.getAsInt(), () -> {
            if (depth == TASK_DEPTH && name.equals("Task")) {
                census.task(level);
            } else if (depth == TASK_DEPTH + 1 && name.equals("PredecessorLink")) {
                census.links(1);
            } else if ("Task".equals(parent) || "PredecessorLink".equals(parent)) {
                checkValue(
                        name,
                        "PredecessorLink".equals(parent),
                        content.toString().strip());
            }
        });
        content.setLength(0);
    }

    private void checkValue(String name, boolean inLink, String value) {
        if (value.isEmpty()) {
            return;
        }
        if (DATES.contains(name) && !value.equals("NA") && !isTime(value)) {
            throw new Refusal(Messages.get("mspdi.badDate", name, Names.quoted(value)));
        }
        boolean bad = INTEGERS.contains(name) && !INTEGER.matcher(value).matches()
                || name.equals("PercentComplete") && !PERCENT.matcher(value).matches()
                || inLink && name.equals("Type") && !LINK_TYPE.matcher(value).matches();
        if (bad) {
            throw new Refusal(Messages.get("mspdi.badNumber", name, Names.quoted(value)));
        }
        if (name.equals("OutlineLevel")) {
            level = Integer.parseInt(value);
        }
    }

    private static boolean isTime(String value) {
        Matcher time = TIME.matcher(value);
        try {
            return time.matches() && DAY.parse(time.group(1)) != null;
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
