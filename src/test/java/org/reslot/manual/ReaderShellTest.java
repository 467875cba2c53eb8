package org.reslot.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** That a page with a planted fault does not pass. */
@Timeout(60)
class ReaderShellTest {
    private static final String SERVER = """
            ```sh
            echo 'echo $$ >pid; echo "listening on 127.0.0.1:$2" >&2; exec sleep 60' >server
            sh server --port %d &
            ```
            """;

    @TempDir
    Path folder;

    @Test
    void keepsOneSessionAndLeavesOutWhatIsNotToBeRun() throws Exception {
        follow("""
                ```sh
                word=kept
                mvn verify
                ```
                <!-- not run: it needs an account -->
                ```sh
                word=lost
                ```
                1. In a list:

                   ```sh
                   cat >word <<END
                   $word
                   END
                   ```
                """);

        assertThat(folder.resolve("word")).hasContent("kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"false\ntrue", "false | cat", "no-such-command", "if", "sh -c 'exit 1' --port 8080 &"})
    void failsWithTheCommand(String commands) {
        assertThatThrownBy(() -> follow("Text\n```sh\n" + commands + "\n```"))
                .hasMessageStartingWith("page.md:2: a command failed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"one two", "two ...", "... three ... one", "one two thre."})
    void failsOnAnotherOutput(String shown) throws Exception {
        String page = "```sh\necho one; echo two three >&2\n```\n<!-- prints -->\n```text\n%s\n```";
        follow(page.formatted("one   two\n..."));

        assertThatThrownBy(() -> follow(page.formatted(shown))).hasMessageContaining("another output");
    }

    @Test
    void refusesAnOutputThatNothingWouldCheck() {
        assertThatThrownBy(() -> follow("```sh\ntrue\n```\nText\n<!-- prints -->\n```text\nx\n```"))
                .hasMessageContaining("must stand alone");
    }

    @Test
    void avoidsATakenPortAndEndsItsServerAfterAFailure() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            int port = taken.getLocalPort();
            String page = (SERVER + "```sh\necho 127.0.0.1:%<d >address\nfalse\n```").formatted(port);

            assertThatThrownBy(() -> follow(page)).hasMessageStartingWith("page.md:5: a command failed");

            assertThat(folder.resolve("address"))
                    .content()
                    .startsWith("127.0.0.1:")
                    .doesNotContain(":" + port);
            ProcessHandle.of(Long.parseLong(
                            Files.readString(folder.resolve("pid")).strip()))
                    .ifPresent(server ->
                            assertThat(server.onExit().join().isAlive()).isFalse());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", SERVER + "```sh\nkill $!; wait\n```\n"})
    void callsNoPortThatItsOwnServerDoesNotHold(String before) {
        assertThatThrownBy(() -> follow(before.formatted(8080) + "```sh\necho 127.0.0.1:8080 >called\n```"))
                .hasMessageContaining("The page has no server at 127.0.0.1:8080");

        assertThat(folder.resolve("called")).doesNotExist();
    }

    private void follow(String page) throws IOException, InterruptedException {
        try (ReaderShell shell = new ReaderShell(folder, folder)) {
            shell.follow(Path.of("page.md"), MarkdownPage.of(page));
        }
    }
}
