package org.reslot.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Lays JSON out with a line for each top-level field, and for each entry of a top-level list. */
public final class JsonLayout extends MinimalPrettyPrinter {

    private static final long serialVersionUID = 1;
    private static final int DOCUMENT = 1;
    private static final int TOP_LEVEL_LIST = 2;

    public static byte[] apply(byte[] compact) {
        ByteArrayBuilder bytes = new ByteArrayBuilder();
        try (JsonParser in = JsonWriter.FACTORY.createParser(compact);
                JsonGenerator out = JsonWriter.FACTORY.createGenerator(bytes)) {
            out.setPrettyPrinter(new JsonLayout());
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                if (token.isNumeric()) {
                    out.writeNumber(in.getText());
                } else {
                    out.copyCurrentEvent(in);
                }
            }
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
        out.writeRaw(isAt(out, DOCUMENT) ? "\n  " : "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
        out.writeRaw(isAt(out, DOCUMENT) ? ",\n  " : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
        out.writeRaw(isAt(out, DOCUMENT) ? "\n}" : "}");
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
        out.writeRaw(isAt(out, TOP_LEVEL_LIST) ? "\n    " : "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(isAt(out, TOP_LEVEL_LIST) ? ",\n    " : ", ");
    }

    @Override
    public void writeEndArray(JsonGenerator out, int values) throws IOException {
        out.writeRaw(isAt(out, TOP_LEVEL_LIST) && values > 0 ? "\n  ]" : "]");
    }

    private static boolean isAt(JsonGenerator out, int depth) {
        return out.getOutputContext().getNestingDepth() == depth;
    }
}
