package org.reslot.cli.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.reslot.cli.check.Site.Reply;

/** A day of two bookings with one right plan, taken through each way of planning. Each method says what it saw. */
final class TrialDay {
    private static final Duration JOB_PATIENCE = Duration.ofSeconds(60);
    private static final Duration JOB_POLL = Duration.ofMillis(500);

    /** Long past, so that a live day is a replay, and no clock can change the answers. It names no contact. */
    private static final String SNAPSHOT = """
            {"id": "%s", "now": "2020-01-06T07:00:00Z",
             "windows": [
               {"id": "08:00", "start": "2020-01-06T08:00:00Z", "end": "2020-01-06T09:00:00Z", "quota": 1},
               {"id": "09:00", "start": "2020-01-06T09:00:00Z", "end": "2020-01-06T10:00:00Z", "quota": 1},
               {"id": "10:00", "start": "2020-01-06T10:00:00Z", "end": "2020-01-06T11:00:00Z", "quota": 1}],
             "appointments": [{"id": "CHECK-1", "window": "08:00"%s}, {"id": "CHECK-2", "window": "09:00"}]}""";

    private static final String ETA = ", \"eta\": \"2020-01-06T09:20:00Z\"";
    private static final String LATE_CALL =
            "{\"events\": [{\"type\": \"ETA\", \"appointment\": \"CHECK-1\"" + ETA + "}]}";
    private static final String RIGHT_WINDOW = "10:00";

    private final Site site;

    /** The page does not open a day of this name by itself: see session.js. */
    private final String id = "reslot-check-" + UUID.randomUUID().toString().substring(0, 8);

    private final String path = "/v1/days/" + id;
    private long revision;
    private String link = "";

    TrialDay(Site site) {
        this.site = site;
    }

    String plan() {
        JsonNode plan = site.send("POST", "/v1/plans", Map.of(), SNAPSHOT.formatted(id, ETA))
                .expect(200)
                .json();
        expectMove(plan.at("/assignments/0"), "The plan");
        return "A late truck got the next free window.";
    }

    String job() {
        JsonNode job = site.send("POST", "/v1/jobs", Map.of(), SNAPSHOT.formatted(id, ETA))
                .expect(202)
                .json();
        String jobPath = "/v1/jobs/" + job.path("id").asText().replaceAll("[^\\w-]", "");
        for (long polls = JOB_PATIENCE.dividedBy(JOB_POLL); isQueued(job) && polls > 0; polls--) {
            site.pause(JOB_POLL);
            job = site.get(jobPath).expect(200).json();
        }
        if (isQueued(job)) {
            throw Trouble.failure(
                    "The job was stored, but has not run in " + JOB_PATIENCE.toSeconds() + " s.",
                    "Earlier jobs may be ahead of it. On AWS, check that the request queue's trigger is enabled, and"
                            + " look in the dead-letter queue.");
        }
        expectMove(job.at("/plan/assignments/0"), "The job");
        return "A job was stored, queued and planned.";
    }

    String live() {
        long started = site.send("PUT", path, Map.of(), SNAPSHOT.formatted(id, ""))
                .expect(200)
                .json()
                .path("revision")
                .asLong();
        JsonNode update = callLate();
        expectMove(update.at("/changes/0"), "The late call");
        if (!callLate().path("revision").equals(update.path("revision"))) {
            throw lostOnTheWay("An update that was sent twice counted twice.", "the header Idempotency-Key");
        }
        expectMove(changesAfter(started).path(0), "The stored day");
        revision = update.path("revision").asLong();
        link = update.at("/changes/0/link").asText();
        return id + " took a late call once, and kept it.";
    }

    String polls() {
        requireLiveDay();
        if (!changesAfter(revision).isEmpty()) {
            throw lostOnTheWay("A poll got changes that it had seen.", "query strings");
        }
        site.get(path + "/desk").expect(200);
        Reply again = pollAfter(revision);
        // The outcome of a message makes a revision too, and may come in between.
        for (long seen = revision;
                again.status() == 200 && again.json().path("revision").asLong() > seen; ) {
            seen = again.json().path("revision").asLong();
            again = pollAfter(seen);
        }
        if (again.status() == 200) {
            throw Trouble.warning(
                    "If-None-Match does not arrive, so a client that polls with it gets the whole day each time.",
                    "Have the proxy pass it on. CloudFront drops it if it forwards cookies.");
        }
        again.expect(304);
        return "A poll with no news gets none.";
    }

    private Reply pollAfter(long seen) {
        return site.send("GET", path, Map.of("If-None-Match", "\"" + seen + "\""), "");
    }

    /** As a phone would: at the link's own address, with no credentials. */
    String driversLink() {
        requireLiveDay();
        if (link.isEmpty()) {
            throw Trouble.skip("Links are off.");
        }
        int folder = link.lastIndexOf("/driver/");
        Site open = site.leadingTo(link.substring(0, Math.max(0, folder)));
        String booking = "/v1/driver/" + link.substring(link.indexOf('#') + 1).replaceAll("[^\\w.-]", "");
        try {
            open.get("/driver/index.html").expect(200);
            expectMove(open.get(booking).expect(200).json(), "The driver's view");
            open.send("POST", booking, Map.of(), "{\"answer\": \"ON_TIME\"}").expect(200);
        } catch (Trouble trouble) {
            throw Trouble.failure(
                    String.valueOf(trouble.getMessage()),
                    "The address in --driver-links, or in the url of driver_links, must lead to this installation, and"
                            + " let /driver/ and /v1/driver/ through with no sign-in.");
        }
        return "A driver can open a link at " + open.host() + " and answer.";
    }

    private JsonNode callLate() {
        return site.send("POST", path + "/events", Map.of("Idempotency-Key", id), LATE_CALL)
                .expect(200)
                .json();
    }

    private JsonNode changesAfter(long seen) {
        return site.get(path + "/changes?after=" + seen).expect(200).json().path("changes");
    }

    private void requireLiveDay() {
        if (revision == 0) {
            throw Trouble.skip("It needs the live day.");
        }
    }

    private static boolean isQueued(JsonNode job) {
        return job.path("status").asText().equals("QUEUED");
    }

    private static void expectMove(JsonNode assignment, String source) {
        if (!assignment.path("window").asText().equals(RIGHT_WINDOW)) {
            throw Trouble.failure(
                    source + " does not give the late truck its window of " + RIGHT_WINDOW + ".",
                    "No proxy may cache or change answers under /v1. " + Remedies.READ_THE_LOG);
        }
    }

    private static Trouble lostOnTheWay(String detail, String what) {
        return Trouble.failure(detail, "Have the proxy in front of Reslot pass on " + what + ".");
    }
}
