package org.planwright.exchange.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Lays JSON out so that {@code grep} and {@code diff} work on it: each top field and each element starts a line. */
final class ElementPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(json.getOutputContext().getParent().inRoot() ? ",\n " : ", ");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        json.writeRaw(isTopList(json) ? "\n  " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(isTopList(json) ? ",\n  " : ", ");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int count) throws IOException {
        json.writeRaw(count == 0 || !isTopList(json) ? "]" : "\n ]");
    }

    private static boolean isTopList(JsonGenerator json) {
        return json.getOutputContext().getParent().getParent().inRoot();
    }
}
