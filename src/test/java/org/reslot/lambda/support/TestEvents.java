package org.reslot.lambda.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import software.amazon.awssdk.services.sqs.model.Message;

/** Events in the shapes that AWS documents, and small days to put in them. */
public final class TestEvents {

    private static final ObjectMapper JSON = new ObjectMapper();

    private TestEvents() {}

    /** The truck "late" misses W1 and W2 is full, so only W3 is right. */
    public static String day(String id) {
        return """
                {"id": "%s", "now": "2026-03-02T07:00:00Z",
                 "windows": [
                   {"id": "W1", "start": "2026-03-02T08:00:00Z", "end": "2026-03-02T09:00:00Z", "quota": 1},
                   {"id": "W2", "start": "2026-03-02T09:00:00Z", "end": "2026-03-02T10:00:00Z", "quota": 1},
                   {"id": "W3", "start": "2026-03-02T10:00:00Z", "end": "2026-03-02T11:00:00Z", "quota": 1}],
                 "appointments": [
                   {"id": "late", "window": "W1", "truck": "PLATE-1", "eta": "2026-03-02T09:20:00Z"},
                   {"id": "punctual", "window": "W2"}],
                 "solver": {"maxIterations": 3}}
                """.formatted(id);
    }

    public static String lateTrucksWindow(JsonNode plan) {
        return plan.requiredAt("/assignments/0/window").asText();
    }

    public static byte[] sampleCase(String name) {
        try {
            return Files.readAllBytes(Path.of("src/test/resources/cases", name + ".json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ObjectNode gateway(String method, String pathAndQuery, Map<String, String> headers, byte[] body) {
        String[] parts = pathAndQuery.split("\\?", 2);
        ObjectNode event = JSON.createObjectNode()
                .put("version", "2.0")
                .put("routeKey", "$default")
                .put("rawPath", parts[0])
                .put("rawQueryString", parts.length > 1 ? parts[1] : "");
        ObjectNode lowerCase = event.putObject("headers");
        headers.forEach((name, value) -> lowerCase.put(name.toLowerCase(Locale.ROOT), value));
        event.putObject("requestContext")
                .put("stage", "$default")
                .put("timeEpoch", System.currentTimeMillis())
                .putObject("http")
                .put("method", method)
                .put("path", parts[0]);
        String text = new String(body, UTF_8);
        boolean binary = !Arrays.equals(text.getBytes(UTF_8), body);
        if (body.length > 0) {
            event.put("body", binary ? Base64.getEncoder().encodeToString(body) : text);
        }
        return event.put("isBase64Encoded", binary);
    }

    public static ObjectNode post(String path, String json) {
        return gateway("POST", path, Map.of("Content-Type", "application/json"), bytes(json));
    }

    public static ObjectNode put(String path, String json) {
        return gateway("PUT", path, Map.of("Content-Type", "application/json"), bytes(json));
    }

    public static ObjectNode get(String path) {
        return gateway("GET", path, Map.of(), new byte[0]);
    }

    /** The event as a JWT authoriser passes it on. */
    public static ObjectNode from(String subject, ObjectNode event) {
        event.withObject("/requestContext/authorizer/jwt/claims").put("sub", subject);
        return event;
    }

    /** The body that the gateway would send for this result. */
    public static byte[] body(JsonNode result) {
        String body = result.required("body").asText();
        return result.required("isBase64Encoded").asBoolean()
                ? Base64.getDecoder().decode(body)
                : bytes(body);
    }

    /** The paths of the scripts and styles that a page names. */
    public static List<String> filesLinkedFrom(JsonNode result) {
        return Pattern.compile("(?:src|href)=\"(?:\\./|/)?([^\":]+\\.(?:js|css))\"")
                .matcher(new String(body(result), UTF_8))
                .results()
                .map(link -> "/" + link.group(1))
                .toList();
    }

    public static byte[] queue(List<Message> messages) {
        ObjectNode event = JSON.createObjectNode();
        ArrayNode records = event.putArray("Records");
        for (Message message : messages) {
            ObjectNode record = records.addObject()
                    .put("messageId", message.messageId())
                    .put("receiptHandle", message.receiptHandle())
                    .put("body", message.body())
                    .put("eventSource", "aws:sqs");
            message.attributesAsStrings().forEach(record.putObject("attributes")::put);
            ObjectNode attributes = record.putObject("messageAttributes");
            message.messageAttributes()
                    .forEach((name, value) -> attributes
                            .putObject(name)
                            .put("stringValue", value.stringValue())
                            .put("dataType", value.dataType()));
        }
        return bytes(event);
    }

    public static byte[] schedule(String terminal, String time) {
        return bytes(JSON.createObjectNode()
                .put("source", "reslot.schedule")
                .put("terminal", terminal)
                .put("time", time));
    }

    public static String pointer(String key) {
        return JSON.createObjectNode().put("snapshotKey", key).toString();
    }

    public static byte[] gzip(byte[] content) {
        var bytes = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] bytes(Object json) {
        return json.toString().getBytes(UTF_8);
    }

    public static JsonNode read(String json) {
        return read(bytes(json));
    }

    public static JsonNode read(byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
