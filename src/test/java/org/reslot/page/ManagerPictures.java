package org.reslot.page;

import static io.restassured.RestAssured.given;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.reslot.api.Samples;

/** A tool, left out of the suite by its name. It renews the pictures of the manager's guide from the example log. */
@QuarkusTest
@TestProfile(InBrowser.OwnServer.class)
class ManagerPictures extends InBrowser {
    private static final Path LOG = Path.of("examples/made-up-log.csv").toAbsolutePath();
    private static final String DATE = "2026-01-05";
    private static final String TERMINAL = """
            {"name": "Example terminal", "now": "2026-01-05T05:30", "timeZone": "Europe/Berlin",
             "rules": {"lookahead": "auto", "maxInside": 3}, "gate": {"lanes": 2, "trucksPerLaneHour": 6},
             "windowPattern": {"open": "06:00", "close": "14:00", "minutes": 60, "quota": 12}}""";

    private final TreeMap<LocalTime, List<String>> news = new TreeMap<>();
    private final Map<String, Duration> stays = new HashMap<>();

    @Test
    void saveWhatTheLogShows() throws IOException {
        page.resize(1000, 2400);
        page.visit(Page.origin() + "/learn.html");
        page.type("#time-zone", "Europe/Berlin");
        page.find("#log").sendKeys(LOG.toString());
        page.awaitText("#sheet-columns", "column A");
        page.find("#learn").click();
        page.awaitText("#report", "Would rescheduling pay?");

        save("report", page.find("#report"));
        save("ways", unfolded("Your days, played again"));
        save("quotas", unfolded("Quotas"));
    }

    /** The log's first morning, as a live day on which a crane fails. */
    @Test
    void saveAShiftReport() throws IOException {
        send("PUT", "", exportAndItsNews());
        add(LocalTime.of(8, 30), "{'type': 'CAPACITY', 'window': '10:00', 'quota': 7}");
        for (LocalTime now = LocalTime.of(6, 0); !now.isAfter(LocalTime.NOON); now = now.plusMinutes(1)) {
            String events = String.join(",", news.getOrDefault(now, List.of()));
            JsonNode answer = send("POST", "/events", "{'now': '%s', 'events': [%s]}".formatted(now, events));
            for (JsonNode change : answer.path("changes")) {
                add(now.plusMinutes(5), event("TOLD", change.get("appointment").asText()));
            }
            for (JsonNode call : answer.path("gate")) {
                if (call.get("verdict").asText().equals("ADMIT")) {
                    String id = call.get("appointment").asText();
                    add(now.plusMinutes(1), event("ARRIVED", id));
                    add(now.plusMinutes(1).plus(stays.get(id)), event("DEPARTED", id));
                }
            }
        }
        page.visit("about:blank");
        page.load(Page.origin() + "/#day=example");
        page.click("#shift-report");
        page.setTime("#report-until", "12:00");
        page.awaitText("#report", "to 12:00");

        save("shift", page.find("#report-dialog"));
    }

    private String exportAndItsNews() throws IOException {
        ObjectNode day = Samples.object(TERMINAL);
        for (String line : Files.readAllLines(LOG)) {
            if (!line.contains(DATE)) {
                continue;
            }
            String[] cells = line.split(",", -1);
            String id = cells[0];
            LocalTime start = LocalTime.parse(cells[2].substring(0, "06:00".length()));
            day.withArray("appointments")
                    .addObject()
                    .put("id", id)
                    .put("window", start.toString())
                    .put("company", cells[3]);
            switch (cells[4]) {
                case "cancelled" -> add(start, event("CANCEL", id));
                case "no-show" -> add(start.plusMinutes(90), event("NO_SHOW", id));
                default -> {
                    LocalTime came = LocalTime.parse(cells[5]);
                    add(came, event("AT_GATE", id));
                    stays.put(id, Duration.between(came, LocalTime.parse(cells[6])));
                }
            }
        }
        return day.toString();
    }

    private void add(LocalTime time, String event) {
        news.computeIfAbsent(time.truncatedTo(ChronoUnit.MINUTES), key -> new ArrayList<>())
                .add(event);
    }

    private static String event(String type, String id) {
        return "{'type': '%s', 'appointment': '%s'}".formatted(type, id);
    }

    private static JsonNode send(String method, String below, String body) {
        return Samples.object(given().contentType("application/json")
                .body(body.replace('\'', '"'))
                .request(method, "/v1/days/example" + below)
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200)
                .extract()
                .asByteArray());
    }

    private static WebElement unfolded(String title) {
        WebElement part = page.find("#report").findElement(By.xpath(".//details[summary='" + title + "']"));
        part.findElement(By.tagName("summary")).click();
        return part;
    }

    private static void save(String name, WebElement part) throws IOException {
        page.run("document.activeElement.blur(); arguments[0].scrollIntoView()", part);
        page.await(() -> Boolean.TRUE.equals(page.run("return document.getAnimations().length === 0")));
        Files.write(Path.of("docs/images/manager-" + name + ".png"), part.getScreenshotAs(OutputType.BYTES));
    }
}
