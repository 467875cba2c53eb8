package org.reslot.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a client of an OpenAPI document may rely on: routes, parameters, statuses, headers, fields, types and codes. */
final class OpenApiSurface {

    private static final int DEEPEST = 8;

    private final JsonNode document;
    private final Set<String> items = new TreeSet<>();

    private OpenApiSurface(JsonNode document) {
        this.document = document;
    }

    static Set<String> of(JsonNode document) {
        OpenApiSurface surface = new OpenApiSurface(document);
        for (var path : document.get("paths").properties()) {
            for (var operation : path.getValue().properties()) {
                surface.addOperation(operation.getKey() + " " + path.getKey(), operation.getValue());
            }
        }
        return surface.items;
    }

    private void addOperation(String route, JsonNode operation) {
        items.add(route);
        for (JsonNode parameter : operation.path("parameters")) {
            items.add(route + " takes " + resolve(parameter).path("name").asText());
        }
        addContent(route + " request", operation.path("requestBody"));
        for (var response : operation.path("responses").properties()) {
            String place = route + " " + response.getKey();
            items.add(place);
            resolve(response.getValue())
                    .path("headers")
                    .fieldNames()
                    .forEachRemaining(name -> items.add(place + " " + name));
            addContent(place, response.getValue());
        }
    }

    private void addContent(String place, JsonNode message) {
        for (var content : resolve(message).path("content").properties()) {
            addSchema(place + " " + content.getKey() + " ", content.getValue().path("schema"), 0);
        }
    }

    private void addSchema(String place, JsonNode reference, int depth) {
        JsonNode schema = resolve(reference);
        if (!schema.isObject() || depth > DEEPEST) {
            return;
        }
        items.add(place);
        JsonNode type = schema.path("type");
        for (JsonNode name : type.isTextual() ? List.of(type) : type) {
            items.add(place + ": " + name.asText());
        }
        schema.path("enum").forEach(code -> items.add(place + " = " + code));
        for (var field : schema.path("properties").properties()) {
            addSchema(place + "." + field.getKey(), field.getValue(), depth + 1);
        }
        addSchema(place + "[]", schema.path("items"), depth + 1);
        for (String combination : List.of("allOf", "anyOf", "oneOf")) {
            schema.path(combination).forEach(part -> addSchema(place, part, depth));
        }
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? resolve(document.at(node.get("$ref").asText().substring(1))) : node;
    }
}
