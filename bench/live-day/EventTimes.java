import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Takes one day to a late revision, which also warms the server, and another to revision 10. Then both get late calls
 * in turn, each timed from the request to the end of the answer.
 */
public final class EventTimes {
    private static final int TIMED_CALLS = 100;
    /** Past the generated day's hour-long window and its 30 minutes of grace, so that the truck has to move. */
    private static final String LATE_CALL = "\"ETA\",\"delayMinutes\":105";

    private static final Pattern PLACED = Pattern.compile("\\{\"appointment\":\"([^\"]+)\",\"window\":\"");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String address;
    private final Deque<String> untouched;
    private final List<Double> millis = new ArrayList<>();
    private int changed;

    /** Of every ten events that fill the history, three are late calls, one cancels, and six confirm. */
    private EventTimes(String address, String export, int revision) throws Exception {
        this.address = address;
        send("PUT", "", export);
        List<String> placed = new ArrayList<>(
                PLACED.matcher(send("GET", "", "")).results().map(one -> one.group(1)).toList());
        Collections.shuffle(placed, new Random(1));
        untouched = new ArrayDeque<>(placed);
        for (int next = 2; next <= revision; next++) {
            post(next % 10 < 3 ? LATE_CALL : next % 10 == 3 ? "\"CANCEL\"" : "\"CONFIRM\"");
        }
    }

    public static void main(String[] arguments) throws Exception {
        String export = Files.readString(Path.of(arguments[1]));
        int late = Integer.parseInt(arguments[2]);
        EventTimes old = new EventTimes(arguments[0] + "v1/days/old", export, late);
        EventTimes young = new EventTimes(arguments[0] + "v1/days/young", export, 10);
        for (int call = 0; call < TIMED_CALLS; call++) {
            young.timeLateCall();
            old.timeLateCall();
        }
        System.out.println("| From revision | Median, ms | 95th percentile, ms | Calls that changed a window |");
        System.out.println("|---|--:|--:|--:|");
        young.print("10");
        old.print(String.format(Locale.ROOT, "%,d", late));
        System.out.printf(Locale.ROOT, "%nRatio of the medians: %.2f%n", old.percentile(50) / young.percentile(50));
    }

    private void timeLateCall() throws Exception {
        long start = System.nanoTime();
        String answer = post(LATE_CALL);
        millis.add((System.nanoTime() - start) / 1e6);
        changed += answer.contains("\"changes\":[{") ? 1 : 0;
    }

    private void print(String revision) {
        System.out.printf(
                Locale.ROOT, "| %s | %.0f | %.0f | %d of %d |%n", revision, percentile(50), percentile(95), changed, TIMED_CALLS);
    }

    private double percentile(int rank) {
        return millis.stream().sorted().toList().get((millis.size() * rank - 1) / 100);
    }

    private String post(String type) throws Exception {
        return send("POST", "/events", "{\"events\":[{\"appointment\":\"" + untouched.pop() + "\",\"type\":" + type + "}]}");
    }

    private String send(String method, String below, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + below))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .build();
        HttpResponse<String> reply = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        if (reply.statusCode() != 200) {
            throw new IllegalStateException(reply.body());
        }
        return reply.body();
    }
}
