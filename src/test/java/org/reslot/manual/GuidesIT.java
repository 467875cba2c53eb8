package org.reslot.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the commands of the README, of the guides, and of every other page that shows what they print. See {@link Step}
 * for a page's marks. Each page gets a copy of the checkout, whose {@code ./reslot} is the built archive's.
 *
 * <p>For one page: {@code infra/archive.sh && mvn -Dquick test -Dtest=GuidesIT -Dpage=operator}
 */
@Timeout(300)
class GuidesIT {
    /** Reslot prints a table on a terminal, and JSON into a pipe or a file. */
    private static final String LAUNCHER = """
            #!/usr/bin/env bash
            [[ /dev/fd/1 -ef $SCREEN ]] && export JAVA_OPTS="$JAVA_OPTS -Dreslot.terminal=true"
            exec '%s/reslot' "$@"
            """;

    private static Manual manual;
    private static Path product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        manual = new Manual(Path.of(""));
        product = Archive.unpackInto(folder);
    }

    static Stream<Path> pages() {
        return manual.pages().keySet().stream()
                .filter(page -> page.equals(Manual.README)
                        || manual.guides().contains(page)
                        || manual.pages().get(page).prose().lines().anyMatch(Step.PRINTS::equals))
                .filter(page -> page.toString().contains(System.getProperty("page", "")));
    }

    @Test
    void everyShellBlockIsWellFormedEvenIfItIsNotRun() throws IOException {
        for (Path page : manual.pages().keySet()) {
            for (MarkdownPage.Block block : manual.pages().get(page).blocks()) {
                if (block.language().equals("sh")) {
                    Process parser = new ProcessBuilder("bash", "-nc", block.text()).start();
                    assertThat(parser.getErrorStream())
                            .as("%s:%d", page, block.line())
                            .hasContent("");
                }
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void commandsWorkAndPrintWhatThePageShows(Path page, @TempDir Path checkout, @TempDir Path scratch)
            throws IOException, InterruptedException {
        for (Path file : Stream.concat(manual.files().stream(), Stream.of(Archive.file()))
                .toList()) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(file, checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.writeString(checkout.resolve("reslot"), LAUNCHER.formatted(product));

        try (ReaderShell shell = new ReaderShell(checkout, scratch)) {
            shell.follow(page, manual.pages().get(page));
        }
    }
}
