package org.reslot.lambda.support;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;

/** Lambda's side of the runtime API, on loopback: it hands events to one function process and takes its answers. */
final class RuntimeApi implements AutoCloseable {

    private static final String INVOCATION = "/2018-06-01/runtime/invocation/";

    private record Invocation(String id, byte[] event, Map<String, String> headers) {}

    private final BlockingQueue<Invocation> waiting = new LinkedBlockingQueue<>();
    private final Map<String, CompletableFuture<byte[]>> answers = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(Programs::daemon);
    private final CompletableFuture<byte[]> snapshotPoint = new CompletableFuture<>();
    private final CompletableFuture<String> ended = new CompletableFuture<>();
    private final HttpServer server;

    RuntimeApi() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext(INVOCATION + "next", this::handOut);
        server.createContext(INVOCATION, this::takeAnswer);
        server.createContext("/2018-06-01/runtime/restore/next", exchange -> {
            snapshotPoint.complete(new byte[0]);
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.createContext("/credentials", RuntimeApi::handOutCredentials);
        server.setExecutor(threads);
        server.start();
    }

    String address() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    /** Completes with the function's answer, or exceptionally with the error that it reported. */
    CompletableFuture<byte[]> submit(byte[] event, Map<String, String> headers) {
        var invocation = new Invocation(UUID.randomUUID().toString(), event, headers);
        var answer = new CompletableFuture<byte[]>();
        answers.put(invocation.id(), answer);
        if (ended.isDone()) {
            failAll(ended.join());
        }
        waiting.add(invocation);
        return answer;
    }

    /** Completes when the function is ready for SnapStart's snapshot. */
    CompletableFuture<byte[]> snapshotPoint() {
        return snapshotPoint;
    }

    /** Fails what is waiting, and all that is submitted later. */
    void failAll(String reason) {
        ended.complete(reason);
        snapshotPoint.completeExceptionally(new IllegalStateException(reason));
        answers.values().forEach(answer -> answer.completeExceptionally(new IllegalStateException(reason)));
    }

    private void handOut(HttpExchange exchange) throws IOException {
        try (exchange) {
            Invocation next = waiting.take();
            var headers = exchange.getResponseHeaders();
            // AWS's client crashes without the content type or the trace id.
            headers.set("Content-Type", "application/json");
            headers.set("Lambda-Runtime-Trace-Id", "Root=1-00000000-000000000000000000000000;Sampled=0");
            headers.set("Lambda-Runtime-Aws-Request-Id", next.id());
            headers.set("Lambda-Runtime-Deadline-Ms", Long.toString(System.currentTimeMillis() + 60_000));
            headers.set("Lambda-Runtime-Invoked-Function-Arn", "arn:aws:lambda:eu-west-1:000000000000:function:test");
            next.headers().forEach(headers::set);
            exchange.sendResponseHeaders(200, next.event().length);
            exchange.getResponseBody().write(next.event());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private static void handOutCredentials(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] keys = """
                    {"AccessKeyId": "test", "SecretAccessKey": "test", "Token": "test", "Expiration": "2999-01-01T00:00:00Z"}
                    """.getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, keys.length);
            exchange.getResponseBody().write(keys);
        }
    }

    private void takeAnswer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String[] idAndKind = exchange.getRequestURI()
                    .getPath()
                    .substring(INVOCATION.length())
                    .split("/");
            byte[] body = exchange.getRequestBody().readAllBytes();
            CompletableFuture<byte[]> answer = answers.remove(idAndKind[0]);
            if (idAndKind[1].equals("response")) {
                answer.complete(body);
            } else {
                answer.completeExceptionally(new IllegalStateException(new String(body, StandardCharsets.UTF_8)));
            }
            exchange.sendResponseHeaders(202, -1);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
