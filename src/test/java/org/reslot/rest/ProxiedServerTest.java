package org.reslot.rest;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.quarkus.vertx.http.HttpServer;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.reslot.api.Samples;

/** A server with a key, behind a proxy that names the callers, and with drivers' links. */
@QuarkusTest
@TestProfile(ProxiedServerTest.Proxied.class)
@Timeout(120)
class ProxiedServerTest {
    private static final int READ_TIMEOUT_MS = 1500;

    public static final class Proxied implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of(
                    "reslot.server.key", "key",
                    "reslot.server.caller-header", "X-User",
                    "reslot.server.team-header", "X-Team",
                    "reslot.server.driver-links", "https://gate.example.com",
                    "quarkus.http.read-timeout", READ_TIMEOUT_MS + "ms");
        }
    }

    private final String day = "/v1/days/" + UUID.randomUUID();

    @Inject
    HttpServer server;

    @BeforeEach
    void startADay() {
        RestAssured.port = server.getPort();
        as("ann", "north")
                .body(Samples.bytes(Samples.lateTruck()))
                .put(day)
                .then()
                .statusCode(200);
    }

    @Test
    void keepsDaysToTheirTeamAndJobsToTheirCaller() {
        String job = as("ann", "north")
                .body(Samples.bytes(Samples.lateTruck()))
                .post("/v1/jobs")
                .header("Location");

        as("bob", "north").get(day).then().statusCode(200);
        as("eve", "south").get(day).then().statusCode(404);
        as(" ", "north").get(day).then().statusCode(401);
        as("ann", "north").get(job).then().statusCode(200);
        as("bob", "north").get(job).then().statusCode(404);
    }

    @Test
    void aDriverNeedsOnlyTheLink() {
        URI link = URI.create(as("ann", "north").get(day + "/desk").path("bookings[1].link"));
        String booking = "/v1/driver/" + link.getFragment();

        given().get(link.getPath()).then().statusCode(200).body(containsString("driver.js"));
        given().body(Samples.bytes("{\"answer\": \"CANCEL\"}"))
                .post(booking)
                .then()
                .body("status", equalTo("CANCELLED"));
        given().body(new byte[2000]).post(booking).then().statusCode(413);
        given().put(booking).then().statusCode(405);
    }

    /** A call that was under way when the connection closed would have no answer. */
    @Test
    void keepsAConnectionOpenPastTheTimeThatABodyMayTake() throws Exception {
        String call =
                "POST " + day + "/events HTTP/1.1\r\nHost: here\r\nX-API-Key: key\r\nX-User: ann\r\nX-Team: north\r\n"
                        + "Content-Length: 13\r\n\r\n{\"events\":[]}";
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getPort())) {
            BufferedReader replies =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            socket.getOutputStream().write(Samples.bytes(call));
            assertThat(replies.readLine()).endsWith("200 OK");
            Thread.sleep(READ_TIMEOUT_MS + 500);

            socket.getOutputStream().write(Samples.bytes(call));

            assertThat(replies.lines().anyMatch(line -> line.endsWith("200 OK")))
                    .isTrue();
        }
    }

    private static RequestSpecification as(String user, String team) {
        return given().header("X-API-Key", "key").header("X-User", user).header("X-Team", team);
    }
}
