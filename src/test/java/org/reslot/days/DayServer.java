package org.reslot.days;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.reslot.api.Api;
import org.reslot.api.ApiRequest;
import org.reslot.api.ApiResponse;
import org.reslot.jobs.FolderStore;
import org.reslot.jobs.JobStore;
import org.reslot.jobs.aws.AwsClients;
import org.reslot.jobs.aws.S3JobStore;
import org.reslot.planning.Planner;

/** The API in a process that starts quickly, for a test to kill. Its arguments are a folder or a bucket. */
final class DayServer {
    static final Pattern ANNOUNCEMENT = Pattern.compile("port (\\d+)\\.");

    private DayServer() {}

    public static void main(String[] arguments) throws IOException {
        JobStore store = arguments[0].equals("folder")
                ? new FolderStore(Path.of(arguments[1]))
                : new S3JobStore(new AwsClients(System.getenv()), () -> arguments[1]);
        Clock clock = Clock.systemUTC();
        // With time standing still, a search ends the same way in every process.
        Planner planner = new Planner(clock, () -> 0, 1);
        Days days = new Days(store, planner, clock, DaySettings.DEFAULT, DayListener.NONE);
        Api api = DayClient.api(store, planner, clock, days, System.out::println);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> answer(api, planner, exchange));
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        System.out.println("Listening on port " + server.getAddress().getPort() + ".");
    }

    private static void answer(Api api, Planner planner, HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, String> headers = new HashMap<>();
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name, values.get(0)));
            ApiResponse response = api.handle(new ApiRequest(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI().getPath(),
                    headers,
                    exchange.getRequestBody().readAllBytes(),
                    planner.receive()));
            exchange.sendResponseHeaders(response.status(), response.body().length);
            exchange.getResponseBody().write(response.body());
        }
    }
}
