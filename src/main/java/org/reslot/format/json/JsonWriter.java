package org.reslot.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reslot.format.time.Times;

/** The one way in which Reslot writes JSON: field by field, in order, as compact UTF-8 and without reflection. */
public final class JsonWriter {

    static final JsonFactory FACTORY = new JsonFactory();

    private static final int MAX_CACHED = 4096;

    /** Writes the fields of one kind of object. */
    public interface Shape<T> {
        void write(JsonWriter out, T value);
    }

    private interface Step {
        void run() throws IOException;
    }

    private final JsonGenerator json;
    private final Map<OffsetDateTime, String> times = new HashMap<>();

    private JsonWriter(JsonGenerator json) {
        this.json = json;
    }

    public static byte[] document(Consumer<JsonWriter> fields) {
        return document(fields, (out, writer) -> writer.accept(out));
    }

    public static <T> byte[] document(T value, Shape<T> shape) {
        ByteArrayBuilder bytes = new ByteArrayBuilder();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            new JsonWriter(json).entry(value, shape);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The same JSON in ASCII alone, for a carrier that refuses some characters. */
    public static byte[] ascii(byte[] json) {
        String text = new String(json, UTF_8);
        StringBuilder ascii = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
            }
        }
        return ascii.toString().getBytes(UTF_8);
    }

    private JsonWriter write(Step step) {
        try {
            step.run();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T> void entry(T value, Shape<T> shape) throws IOException {
        json.writeStartObject();
        shape.write(this, value);
        json.writeEndObject();
    }

    public JsonWriter object(String name, Consumer<JsonWriter> fields) {
        return object(name, fields, (out, writer) -> writer.accept(out));
    }

    public <T> JsonWriter object(String name, T value, Shape<T> shape) {
        return write(() -> {
            json.writeFieldName(name);
            entry(value, shape);
        });
    }

    public <T> JsonWriter objects(String name, Iterable<T> values, Shape<T> shape) {
        return write(() -> {
            json.writeArrayFieldStart(name);
            for (T value : values) {
                entry(value, shape);
            }
            json.writeEndArray();
        });
    }

    public JsonWriter texts(String name, Iterable<String> values) {
        return write(() -> {
            json.writeArrayFieldStart(name);
            for (String value : values) {
                json.writeString(value);
            }
            json.writeEndArray();
        });
    }

    public JsonWriter numbers(String name, double... values) {
        return write(() -> {
            json.writeFieldName(name);
            json.writeArray(values, 0, values.length);
        });
    }

    /** Nearly all of a large plan is written here, so it does without a lambda. */
    public JsonWriter text(String name, @Nullable String value) {
        try {
            json.writeStringField(name, value);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public JsonWriter textIfAny(String name, @Nullable String value) {
        return value == null ? this : text(name, value);
    }

    public JsonWriter time(String name, @Nullable OffsetDateTime value) {
        if (times.size() == MAX_CACHED) {
            times.clear();
        }
        return text(name, value == null ? null : times.computeIfAbsent(value, Times::format));
    }

    public JsonWriter timeIfAny(String name, @Nullable OffsetDateTime value) {
        return value == null ? this : time(name, value);
    }

    public JsonWriter whole(String name, long value) {
        return write(() -> json.writeNumberField(name, value));
    }

    public JsonWriter number(String name, double value) {
        return write(() -> json.writeNumberField(name, value));
    }

    public JsonWriter numberIfAny(String name, @Nullable Double value) {
        return value == null ? this : number(name, value);
    }

    public JsonWriter flag(String name, boolean value) {
        return write(() -> json.writeBooleanField(name, value));
    }

    public JsonWriter nothing(String name) {
        return write(() -> json.writeNullField(name));
    }

    /** A value that is JSON already, in UTF-8, such as a stored plan. It is not checked. */
    public JsonWriter raw(String name, byte[] value) {
        return write(() -> {
            json.writeFieldName(name);
            json.writeRawValue(new String(value, UTF_8).strip());
        });
    }

    /** A value as {@link JsonTree} read it. */
    public JsonWriter copy(String name, @Nullable Object value) {
        return write(() -> {
            json.writeFieldName(name);
            copy(value);
        });
    }

    private void copy(@Nullable Object value) throws IOException {
        if (value instanceof JsonTree.Members members) {
            json.writeStartObject();
            for (int i = 0; i < members.keys().length; i++) {
                copy(members.keys()[i], members.values()[i]);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object entry : list) {
                copy(entry);
            }
            json.writeEndArray();
        } else if (value instanceof JsonTree.Numeral number) {
            json.writeNumber(number.literal());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof byte[] file) {
            json.writeBinary(file);
        } else {
            json.writeString(value instanceof String text ? text : null);
        }
    }
}
