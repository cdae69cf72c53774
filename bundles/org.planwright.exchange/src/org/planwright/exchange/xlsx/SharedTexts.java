package org.planwright.exchange.xlsx;

import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** The texts that the cells of a workbook share, without their readings. It stops at the limits of a plan. */
final class SharedTexts extends ReadOnlySharedStringsTable {
    /** A line of a table has a few texts for each element that it gives. */
    private static final int TEXTS_PER_ELEMENT = 3;

    // Without initial values, because the constructor of the superclass does the reading.
    private int letters;
    private int texts;

    SharedTexts(OPCPackage container) throws IOException, SAXException {
        super(container, false);
    }

    @Override
    public void readFrom(InputStream part) throws IOException, SAXException {
        XlsxReader.parse(part, this);
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        if (name.equals("si")) {
            letters = 0;
            Limits.checkElements(++texts / TEXTS_PER_ELEMENT);
        }
        // The count that it states would size a list.
        super.startElement(
                uri, name, qualifiedName, name.equals("sst") ? new org.xml.sax.helpers.AttributesImpl() : attributes);
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        letters += length;
        if (letters > Limits.TEXT_BYTES) {
            throw new Refusal(Messages.get("xlsx.longText"));
        }
        super.characters(text, start, length);
    }
}
