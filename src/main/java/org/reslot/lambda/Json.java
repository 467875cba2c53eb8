package org.reslot.lambda;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.TreeSet;

/** Reads and writes the envelopes of events as trees, which need no reflection. */
final class Json {

    /** Output is ASCII, since SQS refuses some of the characters that an id may hold. */
    static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private static final ObjectMapper TREES = new ObjectMapper(FACTORY);

    private Json() {}

    static JsonNode read(byte[] json) {
        try {
            return TREES.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ObjectNode object() {
        return TREES.createObjectNode();
    }

    static byte[] write(JsonNode node) {
        try {
            return TREES.writeValueAsBytes(node);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The names of an envelope's fields. There are none for a snapshot, which is not read to its end, or for anything
     * that is no JSON object: the snapshot reader has the words for those.
     */
    static Set<String> envelopeFields(byte[] json) {
        Set<String> names = new TreeSet<>();
        try (JsonParser parser = FACTORY.createParser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return Set.of();
            }
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (name.equals("windows") || name.equals("appointments") || name.equals("bookings")) {
                    return Set.of();
                }
                names.add(name);
                parser.nextToken();
                parser.skipChildren();
            }
            return names;
        } catch (IOException unreadable) {
            return Set.of();
        }
    }
}
