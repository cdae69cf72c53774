package org.planwright.storage.format;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Makes parsers that read nothing but the bytes they are given. */
final class XmlParsers {
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    XmlParsers() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer Java versions lower these below what a legal plan needs, and count every &amp; as an entity.
        for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            factory.setProperty("jdk.xml." + limit, "0");
        }
    }

    /** The parser's own decoder would print to standard error when it meets a broken byte. */
    XMLStreamReader open(InputStream in) throws XMLStreamException {
        return open(new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    XMLStreamReader open(Reader in) throws XMLStreamException {
        return factory.createXMLStreamReader(in);
    }
}
