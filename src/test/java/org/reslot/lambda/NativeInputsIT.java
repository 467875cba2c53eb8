package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.lambda.support.TestEvents.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.reslot.lambda.support.ReachableCode;

/** What Quarkus hands to native-image. Started by infra/check-native.sh. */
class NativeInputsIT {

    private static final Path FOLDER = Path.of("target/native-check/reslot-native-image-source-jar");
    private static final Path APPLICATION = FOLDER.resolve("reslot-runner.jar");

    /** Look-ups by name that a native image can do without. */
    private static final List<String> HARMLESS_CALLERS = List.of(
            // Probes for OSGi. The reader refuses zstd entries before they are opened.
            "com/github/luben/zstd/util/Native.load ",
            // Only picks the type of an exception for a corrupt zip.
            "org/apache/commons/compress/CompressException.requireNonNull ",
            // Frees direct buffers, and is skipped when the look-up fails.
            "org/apache/commons/io/input/ByteBufferCleaner$");

    private static ReachableCode code;

    @BeforeAll
    static void analyse() throws IOException {
        code = new ReachableCode(jars());
    }

    @Test
    void registersTheFunctionAndItsPayloadForReflection() throws IOException {
        assertThat(configuration("reflect-config.json").findValuesAsText("name"))
                .contains(
                        PlanFunction.class.getName(),
                        Payload.class.getName(),
                        Payload.Reader.class.getName(),
                        Payload.Writer.class.getName());
    }

    @Test
    void includesThePageAndTheOpenApiDocument() throws IOException {
        assertThat(configuration("resource-config.json").toString())
                .contains("META-INF/resources/", "META-INF/openapi");
    }

    @Test
    void holdsNoHttpServer() throws IOException {
        assertThat(jars()).noneMatch(jar -> jar.getFileName().toString().matches(".*(vertx|netty|resteasy).*"));
    }

    @Test
    void reachesNoClassThatIsMissing() throws IOException {
        assertThat(code.missingClasses()).isEmpty();

        List<Path> withoutXz = jars().stream()
                .filter(jar -> !jar.toString().contains("tukaani"))
                .toList();
        assertThat(new ReachableCode(withoutXz).missingClasses()).anyMatch(name -> name.startsWith("org/tukaani/xz/"));
    }

    @Test
    void reachesNoStaticRandomAndNoLookUpByName() {
        assertThat(code.calls())
                .anyMatch(call -> call.contains("-> com/fasterxml/aalto/stax/InputFactoryImpl.<init>"))
                .filteredOn(call -> HARMLESS_CALLERS.stream().noneMatch(call::startsWith))
                .filteredOn(call -> call.matches(".*<clinit> -> java/.*Random.*"
                        + "|.* -> (java/util/ServiceLoader\\.load|javax/xml/.*Factory\\.new|java/lang/Class\\.(forName|newInstance)"
                        + "|java/lang/reflect/Constructor\\.newInstance).*"))
                .isEmpty();
    }

    private static List<Path> jars() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private static JsonNode configuration(String name) throws IOException {
        try (var jar = new ZipFile(APPLICATION.toFile())) {
            return read(jar.getInputStream(jar.getEntry("META-INF/native-image/" + name))
                    .readAllBytes());
        }
    }
}
