package org.planwright.exchange.xlsx;

import java.util.ArrayList;
import java.util.List;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** The texts that the cells of a workbook share. It stops at the limits of a plan. */
final class SharedTexts extends DefaultHandler {
    /** A line of a table has a few texts for each element that it gives. */
    private static final int TEXTS_PER_ELEMENT = 3;

    private final List<String> texts = new ArrayList<>();
    private final RichText current = new RichText();

    /** @throws Refusal if there is no such text */
    String get(int index) {
        if (index < 0 || index >= texts.size()) {
            throw new Refusal(Messages.get("xlsx.damaged"));
        }
        return texts.get(index);
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
        current.open(name);
    }

    @Override
    public void characters(char[] text, int start, int length) {
        current.add(text, start, length);
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        current.close(name);
        if (name.equals("si")) {
            texts.add(current.take());
            Limits.checkElements(texts.size() / TEXTS_PER_ELEMENT);
        }
    }
}
