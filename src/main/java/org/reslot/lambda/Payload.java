package org.reslot.lambda;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * An event or a result, as the bytes of its JSON. Funqy insists on Jackson's binding; this type passes through it
 * untouched, so that a snapshot meets the same reader, and gets the same faults, as at every other door.
 */
@RegisterForReflection(targets = {Payload.class, Payload.Reader.class, Payload.Writer.class})
@JsonDeserialize(using = Payload.Reader.class)
@JsonSerialize(using = Payload.Writer.class)
public final class Payload {

    private final byte[] json;

    Payload(byte[] json) {
        this.json = json;
    }

    byte[] json() {
        return json;
    }

    /** Takes the rest of the stream from the parser, which has read only the first token. */
    public static final class Reader extends JsonDeserializer<Payload> {

        @Override
        public Payload deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            var bytes = new ByteArrayOutputStream();
            if (parser.currentToken() == JsonToken.START_OBJECT
                    && parser.getInputSource() instanceof InputStream rest) {
                bytes.write('{');
                parser.releaseBuffered(bytes);
                rest.transferTo(bytes);
            } else {
                try (JsonGenerator copy = EventJson.FACTORY.createGenerator(bytes)) {
                    copy.copyCurrentStructure(parser);
                }
            }
            return new Payload(bytes.toByteArray());
        }

        @Override
        public Payload getNullValue(DeserializationContext context) {
            return new Payload("null".getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Writes the bytes as they are. */
    public static final class Writer extends JsonSerializer<Payload> {

        @Override
        public void serialize(Payload value, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeRawValue(new String(value.json, StandardCharsets.UTF_8));
        }
    }
}
