package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.lambda.support.TestEvents.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** infra/describe-binary.sh, with an objdump that says what the test tells it to. */
@EnabledOnOs(OS.LINUX)
class BinaryDescriptionTest {

    private static final int X86_64 = 0x3e;
    private static final int ARM64 = 0xb7;

    @TempDir
    private Path folder;

    @Test
    void passesWhatAmazonLinuxCanRun() throws IOException {
        JsonNode notes =
                read(describe(ARM64, "libz.so.1", "2.34").getInputStream().readAllBytes());

        assertThat(notes).isEqualTo(read("""
                {"runtime": "native", "architecture": "arm64", "glibc": "2.34",
                 "libraries": ["libz.so.1", "libc.so.6"], "obstacles": []}
                """));
    }

    @ParameterizedTest
    @CsvSource({
        "libjvm.so, 2.17, it links libjvm.so",
        "libc.musl-x86_64.so.1, 2.17, it links libc.musl",
        "libm.so.6, 2.35, it needs glibc 2.35",
        "libm.so.6, 2.100, it needs glibc 2.100",
        "libm.so.6, ABI_DT_RELR, it needs glibc 2.36"
    })
    void namesWhatLambdaLacks(String library, String glibc, String obstacle) throws IOException {
        JsonNode notes = read(describe(X86_64, library, glibc).getInputStream().readAllBytes());

        assertThat(notes.get("obstacles"))
                .map(JsonNode::asText)
                .singleElement()
                .asString()
                .startsWith(obstacle);
    }

    @Test
    void refusesAnotherProcessor() throws IOException, InterruptedException {
        assertThat(describe(0x28, "libz.so.1", "2.17").waitFor()).isEqualTo(1);
    }

    private Process describe(int processor, String library, String glibc) throws IOException {
        byte[] header = {0x7f, 'E', 'L', 'F', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, (byte) processor, 0};
        Path binary = Files.write(folder.resolve("bootstrap"), header);
        Path objdump = Files.writeString(folder.resolve("objdump"), """
                #!/bin/sh
                echo 'Dynamic Section:
                  NEEDED               %s
                  NEEDED               libc.so.6
                Version References:
                  required from libc.so.6:
                    0x0d696914 0x00 08 GLIBC_2.4
                    0x069691b4 0x00 03 GLIBC_%s
                    0x09691a75 0x00 02 GLIBC_2.2.5'
                """.formatted(library, glibc));
        assertThat(objdump.toFile().setExecutable(true)).isTrue();
        var builder = new ProcessBuilder("infra/describe-binary.sh", binary.toString());
        builder.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
        return builder.start();
    }
}
