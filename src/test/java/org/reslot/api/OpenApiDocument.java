package org.reslot.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Holds JSON to the OpenAPI document. Stricter than the document: a field that it does not name is a fault. */
public final class OpenApiDocument {
    static final ObjectNode ROOT = Samples.file("src/main/resources/META-INF/openapi.json");

    private static final JsonNode CLOSED_SCHEMAS =
            close(ROOT.at("/components/schemas").deepCopy());
    private static final Map<JsonNode, JsonSchema> COMPILED = new ConcurrentHashMap<>();

    private OpenApiDocument() {}

    static JsonNode operation(Route route) {
        return ROOT.path("paths").path(route.path()).path(route.method().toLowerCase(Locale.ROOT));
    }

    /** Checks the reply if the method and path, which may have a query, are a route's. */
    public static Door.Reply checked(String method, String path, Door.Reply reply) {
        Route route = Route.at(method, path.replaceFirst("\\?.*", ""));
        if (route != null && route.method().equals(method)) {
            assertDescribes(route, reply);
        }
        return reply;
    }

    /** The status, the media type, the promised headers and the body must all be as documented. */
    static void assertDescribes(Route route, Door.Reply reply) {
        JsonNode response = resolve(operation(route).path("responses").path(Integer.toString(reply.status())));
        if (reply.status() == 304) {
            assertThat(response.isObject()).as("%s documents 304", route.key()).isTrue();
            assertThat(reply.body()).isEmpty();
            return;
        }
        String mediaType = reply.header("Content-Type").split(";", -1)[0];
        JsonNode schema = response.path("content").path(mediaType).path("schema");
        assertThat(schema.isObject())
                .as("%s documents %d with %s: %s", route.key(), reply.status(), mediaType, reply.text())
                .isTrue();
        for (Map.Entry<String, JsonNode> header : response.path("headers").properties()) {
            if (header.getValue().path("required").asBoolean()) {
                assertThat(reply.header(header.getKey())).as(header.getKey()).isNotNull();
            }
        }
        if (mediaType.endsWith("json")) {
            assertFits(schema, reply.json());
        }
    }

    static void assertFits(JsonNode schema, JsonNode value) {
        assertThat(COMPILED.computeIfAbsent(schema, OpenApiDocument::compile).validate(value))
                .isEmpty();
    }

    static JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? ROOT.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static JsonSchema compile(JsonNode schema) {
        ObjectNode whole = schema.deepCopy();
        whole.set("$defs", CLOSED_SCHEMAS);
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(
                        whole.toString().replace("#/components/schemas/", "#/$defs/"),
                        SchemaValidatorsConfig.builder()
                                .formatAssertionsEnabled(true)
                                .build());
    }

    private static JsonNode close(JsonNode node) {
        node.forEach(OpenApiDocument::close);
        if (node instanceof ObjectNode schema && schema.has("properties") && !schema.has("additionalProperties")) {
            schema.put("additionalProperties", false);
        }
        return node;
    }
}
