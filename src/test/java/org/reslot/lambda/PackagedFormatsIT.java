package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.lambda.support.TestEvents.bytes;
import static org.reslot.lambda.support.TestEvents.day;
import static org.reslot.lambda.support.TestEvents.lateTrucksWindow;
import static org.reslot.lambda.support.TestEvents.post;
import static org.reslot.lambda.support.TestEvents.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reslot.lambda.support.FunctionProcess;
import org.reslot.planning.messages.Messages;

/** Files and words in the package, where a native image may lack a charset, a resource or a locale's data. */
class PackagedFormatsIT {

    private static final TestFunction UNPACKAGED = new TestFunction(Map.of());

    private static FunctionProcess function;

    @BeforeAll
    static void start() throws IOException {
        function = new FunctionProcess(FunctionProcess.lastPackage(), Map.of());
    }

    @AfterAll
    static void stop() {
        function.close();
    }

    @Test
    void readsEverySampleSheetAndItsFirstHalfAsTheTestedCodeDoes() throws IOException {
        Set<String> kindsRead = new HashSet<>();
        for (Path sheet : sampleSheets()) {
            String name = sheet.getFileName().toString();
            byte[] content = Files.readAllBytes(sheet);
            if (sameAnswer(envelope(terminalFor(sheet), name, content))
                            .get("statusCode")
                            .asInt()
                    == 200) {
                kindsRead.add(name.substring(name.lastIndexOf('.') + 1));
            }
            sameAnswer(envelope(terminalFor(sheet), name, Arrays.copyOf(content, content.length / 2)));
        }

        assertThat(kindsRead).contains("csv", "xlsx", "xls", "ods");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GBK", "Shift_JIS", "UTF-16LE"})
    void readsACsvInALegacyCharset(String charset) {
        String csv = "id,window,company,eta\r\nlate,W1,洋山物流,2026-03-02T09:20:00Z\r\npunctual,W2,Nord,\r\n";
        ObjectNode terminal = ((ObjectNode) read(day("file"))).without("appointments");
        ObjectNode envelope = envelope(terminal, "day.csv", csv.getBytes(Charset.forName(charset)));
        envelope.withObjectProperty("bookings").put("encoding", charset);

        JsonNode plan = read(function.invoke(bytes(envelope)));

        assertThat(lateTrucksWindow(plan)).isEqualTo("W3");
        assertThat(plan.get("companies").findValuesAsText("id")).contains("洋山物流");
    }

    @Test
    void speaksEachLanguageAsTheTestedCodeDoes() {
        Set<String> messages = new HashSet<>();
        for (String language : Messages.SHIPPED_LANGUAGES) {
            // From the evening before, so that the message has a date in it.
            ObjectNode day = inLanguage(language).put("now", "2026-03-01T20:00:00Z");
            String message = message(read(function.invoke(bytes(day))));

            assertThat(message).isEqualTo(message(UNPACKAGED.answer(day)));
            messages.add(message);
        }

        assertThat(messages).hasSameSizeAs(Messages.SHIPPED_LANGUAGES);
    }

    @Test
    void readsATerminalsOwnMessagesWhenItStarts(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("fr.properties"), "booking.truck=Réservation {booking} : {text}");

        try (var own = new FunctionProcess(
                FunctionProcess.lastPackage(), Map.of(Messages.FOLDER_VARIABLE, folder.toString()))) {
            assertThat(message(read(own.invoke(bytes(inLanguage("fr")))))).startsWith("Réservation late");
        }
    }

    private static ObjectNode inLanguage(String language) {
        return ((ObjectNode) read(day("monday"))).put("language", language);
    }

    private static String message(JsonNode plan) {
        return plan.requiredAt("/assignments/0/message").asText();
    }

    private static JsonNode sameAnswer(ObjectNode envelope) {
        ObjectNode request = post("/v1/snapshots", envelope.toString());
        JsonNode answer = read(function.invoke(bytes(request)));
        assertThat(answer).as(envelope.at("/bookings/name").asText()).isEqualTo(UNPACKAGED.answer(request));
        return answer;
    }

    private static List<Path> sampleSheets() throws IOException {
        try (Stream<Path> files =
                Stream.concat(Files.walk(Path.of("examples")), Files.walk(Path.of("src/test/resources")))) {
            return files.filter(file -> file.toString().matches(".*\\.(csv|xlsx?|ods|xml|html)"))
                    .toList();
        }
    }

    private static JsonNode terminalFor(Path sheet) throws IOException {
        String own = sheet.getFileName().toString().replaceFirst("\\.\\w+$", ".terminal.json");
        Path terminal = Stream.of(sheet.resolveSibling(own), sheet.resolveSibling("terminal.json"))
                .filter(Files::exists)
                .findFirst()
                .orElse(Path.of("examples/terminal.json"));
        return read(Files.readAllBytes(terminal));
    }

    private static ObjectNode envelope(JsonNode terminal, String name, byte[] file) {
        ObjectNode envelope = ((ObjectNode) read("{}")).set("terminal", terminal);
        envelope.putObject("bookings")
                .put("name", name)
                .put("base64", Base64.getEncoder().encodeToString(file));
        return envelope;
    }
}
