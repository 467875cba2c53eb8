package org.reslot.format.log;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.table.Sheet;
import org.reslot.format.table.SheetRow;
import org.reslot.format.text.SizeLimits;

/**
 * A JSON log as a sheet whose headings are its keys. It is a list of objects, an object with that list under
 * {@code appointments} or {@code bookings}, or one object a line.
 */
final class JsonRows implements Sheet {

    private static final Set<String> LIST_KEYS = Set.of("appointments", "bookings");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(SizeLimits.MAX_TEXT)
                    .maxNestingDepth(SizeLimits.MAX_NESTING)
                    .build())
            .build();

    private final Supplier<Reader> text;
    private final Map<String, Integer> positions = new LinkedHashMap<>();

    JsonRows(Supplier<Reader> text) {
        this.text = text;
        // An entry leaves out the keys that it has no value for, so only all of them show the headings.
        entries(entry -> {
            entry.keySet().forEach(key -> positions.putIfAbsent(key, positions.size()));
            return true;
        });
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public boolean isVisible() {
        return true;
    }

    @Override
    public void read(Predicate<SheetRow> taker) {
        SheetRow headings = SheetRow.of(0, positions.keySet().toArray(String[]::new));
        if (headings == null || !taker.test(headings)) {
            return;
        }
        int[] number = {0};
        entries(entry -> {
            SheetRow row = SheetRow.of(
                    ++number[0],
                    positions.keySet().stream()
                            .map(key -> entry.getOrDefault(key, ""))
                            .toArray(String[]::new));
            return row == null || taker.test(row);
        });
    }

    private void entries(Predicate<Map<String, String>> taker) {
        try (JsonParser json = FACTORY.createParser(text.get())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                Map<String, String> entry = token == JsonToken.START_OBJECT ? entry(json) : null;
                if (entry != null && !taker.test(entry)) {
                    return;
                }
                if (token == JsonToken.END_ARRAY) {
                    return;
                }
            }
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr();
            throw new InputException(InputException.Kind.UNREADABLE, place, "is not valid JSON");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Null for the object around the list, at whose start the parser then stands. */
    private @Nullable Map<String, String> entry(JsonParser json) throws IOException {
        Map<String, String> entry = new LinkedHashMap<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_ARRAY && LIST_KEYS.contains(key)) {
                return null;
            }
            if (value == JsonToken.START_OBJECT && key.equals("eta")) {
                entry.put(key, requireNonNullElse(entry(json), entry).getOrDefault("likely", ""));
            } else if (value.isStructStart()) {
                json.skipChildren();
            } else {
                entry.put(key, json.getValueAsString(""));
            }
            if (Math.max(entry.size(), positions.size()) > SizeLimits.MAX_COLUMNS) {
                throw SizeLimits.exceeded("", SizeLimits.MAX_COLUMNS, "different keys");
            }
        }
        return entry;
    }
}
