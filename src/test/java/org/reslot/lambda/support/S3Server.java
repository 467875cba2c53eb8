package org.reslot.lambda.support;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;

/**
 * S3Proxy in a process of its own, behind a relay that can break requests.
 *
 * <p>S3Proxy checks If-None-Match and then writes, in two steps, so two racing writers can both win. The relay passes
 * one request at a time, which makes the write atomic as it is on S3.
 */
public final class S3Server {

    /** What becomes of one request. */
    public enum Fate {
        SERVED,
        REFUSED,
        /** The store carries the request out, but the client hears only an error. */
        REPLY_LOST,
        /** S3's answer to a conditional write that meets another under way. */
        CONFLICT,
        /** The connection breaks halfway through the reply. */
        CUT_SHORT
    }

    private static final String LOOPBACK = "127.0.0.1";
    private static final Set<String> HOP_HEADERS =
            Set.of("connection", "content-length", "expect", "host", "transfer-encoding", "upgrade", "date");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final int storePort;
    private final HttpServer relay;
    private volatile BiFunction<String, String, Fate> fates = (method, path) -> Fate.SERVED;

    S3Server() throws IOException, InterruptedException {
        try (var probe = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
            storePort = probe.getLocalPort();
        }
        Path log = Programs.newLog("s3proxy");
        Path settings = Files.writeString(Path.of(log + ".properties"), """
                s3proxy.endpoint=http://%s:%s
                s3proxy.authorization=none
                s3proxy.ignore-unknown-headers=true
                jclouds.provider=transient
                jclouds.identity=test
                jclouds.credential=test
                """.formatted(LOOPBACK, storePort));
        Process process = Programs.start(
                Programs.java(
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Programs.tool("s3proxy"),
                        "--properties",
                        settings.toString()),
                Map.of(),
                log);
        awaitStore(process, log);

        relay = HttpServer.create(new InetSocketAddress(InetAddress.getByName(LOOPBACK), 0), 0);
        relay.createContext("/", this::relay);
        relay.setExecutor(Executors.newCachedThreadPool(Programs::daemon));
        relay.start();
    }

    URI endpoint() {
        return URI.create("http://" + LOOPBACK + ":" + relay.getAddress().getPort());
    }

    /** Decides each request's fate from its method and path. */
    public void decide(BiFunction<String, String, Fate> value) {
        fates = value;
    }

    public void heal() {
        decide((method, path) -> Fate.SERVED);
    }

    private void awaitStore(Process process, Path log) throws InterruptedException {
        for (int attempt = 0; attempt < 1200 && process.isAlive(); attempt++) {
            try {
                new Socket(LOOPBACK, storePort).close();
                return;
            } catch (IOException notYet) {
                Thread.sleep(100);
            }
        }
        throw new IllegalStateException("S3Proxy did not start; see " + log);
    }

    private void relay(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            Fate fate = fates.apply(
                    exchange.getRequestMethod(), exchange.getRequestURI().getPath());
            if (fate == Fate.REFUSED || fate == Fate.CONFLICT) {
                exchange.sendResponseHeaders(fate == Fate.CONFLICT ? 409 : 500, -1);
                return;
            }
            HttpResponse<byte[]> reply = forward(exchange, body);
            if (fate == Fate.REPLY_LOST) {
                exchange.sendResponseHeaders(500, -1);
                return;
            }
            reply.headers().map().forEach((name, values) -> {
                if (isEndToEnd(name)) {
                    exchange.getResponseHeaders().put(name, values);
                }
            });
            int length = reply.body().length;
            exchange.sendResponseHeaders(reply.statusCode(), length == 0 ? -1 : length);
            if (length > 0) {
                exchange.getResponseBody().write(reply.body(), 0, fate == Fate.CUT_SHORT ? length / 2 : length);
                exchange.getResponseBody().flush();
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized HttpResponse<byte[]> forward(HttpExchange exchange, byte[] body)
            throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(
                        URI.create("http://" + LOOPBACK + ":" + storePort + exchange.getRequestURI()))
                .timeout(Duration.ofSeconds(30))
                .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
        exchange.getRequestHeaders().forEach((name, values) -> {
            if (isEndToEnd(name)) {
                values.forEach(value -> request.header(name, value));
            }
        });
        return client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private static boolean isEndToEnd(String header) {
        return !HOP_HEADERS.contains(header.toLowerCase(Locale.ROOT));
    }
}
