package org.reslot.manual;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One Bash session that follows a page as its reader would, and stops at the first command that fails.
 *
 * <p>Each port that the page names is swapped for a free one. A server is {@code reslot serve}, or a command that ends
 * in {@code &}. It goes to the background, and must say "listening on" on standard error before the page goes on.
 */
final class ReaderShell implements AutoCloseable {
    private static final Pattern PORT = Pattern.compile("(127\\.0\\.0\\.1:|localhost:|--port[ =])([1-9]\\d+)");
    private static final Pattern SERVER = Pattern.compile(
            "(\\s*(?:\\w+=(?:\\$\\(.*?\\)|\\S)*\\s+)*)(\\S*reslot serve(?!.*--help)\\b.*?|[^#]*?(?= &(?: +#.*)?$))"
                    + "(?: &)?(?: +#.*)?");
    /** These run the tests, and so would run this one again. */
    private static final Pattern TESTS = Pattern.compile("\\s*(mvn|\\.ci/run)( .*)?");

    private static final String PRELUDE = """
            set -eo pipefail
            start_server() {
              local errors port=$1
              errors=$(mktemp)
              shift
              "$@" 2>"$errors" &
              until grep -q "listening on .*:$port" "$errors"; do
                kill -0 $! 2>/dev/null || { cat "$errors" >&2; return 1; }
                sleep 0.1
              done
              cat "$errors" >&2
              server_at[port]=$!
            }
            # Before each command: a port that it names must be held by a server of this page.
            refuse_strangers() {
              [[ $1 != *start_server* && $1 =~ (127\\.0\\.0\\.1|localhost):([0-9]+) ]] || return 0
              kill -0 "${server_at[BASH_REMATCH[2]]}" 2>/dev/null && return
              echo "The page has no server at ${BASH_REMATCH[0]}" >&2
              exit 1
            }
            # The shell outlives a failure, so that its servers can still be found and ended.
            exec 3>&1 4<&0
            trap 'echo failed >&3; cat <&4 >/dev/null' EXIT
            """;

    private final Path scratch;
    private final Process bash;
    private final Writer input;
    private final BufferedReader answers;
    private final Map<String, String> ports = new HashMap<>();

    ReaderShell(Path folder, Path scratch) throws IOException {
        this.scratch = scratch;
        ProcessBuilder builder = new ProcessBuilder("bash").directory(folder.toFile());
        // No key, proxy or AWS account of whoever runs the tests may reach a page's commands.
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(List.of("PATH"));
        environment.putAll(Map.of(
                "HOME",
                scratch.toString(),
                "TMPDIR",
                scratch.toString(),
                "LC_ALL",
                "C.UTF-8",
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS",
                "-Duser.home=" + scratch,
                "AWS_EC2_METADATA_DISABLED",
                "true"));
        bash = builder.redirectErrorStream(true).start();
        input = bash.outputWriter(StandardCharsets.UTF_8);
        answers = bash.inputReader(StandardCharsets.UTF_8);
        input.write(PRELUDE);
    }

    void follow(Path name, MarkdownPage page) throws IOException, InterruptedException {
        for (Step step : Step.of(page)) {
            Path script = Files.writeString(
                    Files.createTempFile(scratch, "block", ".sh"),
                    script(step.commands().text()));
            Path screen = Files.createTempFile(scratch, "screen", ".txt");
            input.write("export SCREEN='%s'; source '%s' </dev/null >>\"$SCREEN\" 2>&1; echo done\n"
                    .formatted(screen, script));
            input.flush();
            // Unlike a read, this wait ends with the test's time limit.
            while (!answers.ready() && bash.isAlive()) {
                Thread.sleep(10);
            }
            boolean isDone = "done".equals(answers.readLine());
            String output = Files.readString(screen);
            for (Map.Entry<String, String> port : ports.entrySet()) {
                output = output.replace(":" + port.getValue(), ":" + port.getKey());
            }
            if (!isDone || !step.accepts(output)) {
                throw new AssertionError("%s:%d: %s%n%s%nIt printed:%n%s"
                        .formatted(
                                name,
                                step.commands().line(),
                                isDone ? "the page shows another output" : "a command failed",
                                step.commands().text(),
                                output));
            }
        }
    }

    private String script(String block) {
        return block.replace("\\\n", " ")
                .lines()
                .filter(line -> !TESTS.matcher(line).matches())
                .map(this::guarded)
                .collect(Collectors.joining(
                        "\n", "trap 'refuse_strangers \"$BASH_COMMAND\"' DEBUG\n", "\ntrap - DEBUG\n"));
    }

    private String guarded(String line) {
        Matcher server = SERVER.matcher(line);
        if (server.matches()) {
            String command = server.group(2);
            if (!command.contains("--port")) {
                command = command.replace("reslot serve", "reslot serve --port 8080");
            }
            Matcher port = Pattern.compile("--port[ =](\\d+)").matcher(command);
            if (!port.find()) {
                throw new AssertionError("A server in the background needs --port: " + line);
            }
            return withFreePorts(server.group(1) + "start_server " + freePortFor(port.group(1)) + " " + command);
        }
        return withFreePorts(line);
    }

    private String withFreePorts(String text) {
        return PORT.matcher(text).replaceAll(port -> port.group(1) + freePortFor(port.group(2)));
    }

    private String freePortFor(String named) {
        while (!ports.containsKey(named)) {
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                if (!ports.containsValue("" + free.getLocalPort())) {
                    ports.put(named, "" + free.getLocalPort());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return ports.get(named);
    }

    @Override
    public void close() {
        List<ProcessHandle> started = bash.descendants().toList();
        bash.destroyForcibly().onExit().join();
        started.forEach(ProcessHandle::destroyForcibly);
    }
}
