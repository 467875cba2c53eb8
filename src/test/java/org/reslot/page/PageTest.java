package org.reslot.page;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.page.Uploads.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Drafts on the dispatcher's page, in a real Chromium, against the real server. */
@QuarkusTest
@TestProfile(InBrowser.OwnServer.class)
class PageTest extends InBrowser {

    private static final String TAG = "<img src=x onerror=alert(1)>";

    @Test
    void opensOnASolvedDemoDayThatFitsATablet() throws IOException {
        assertThat(page.text("#verdict")).contains("will be called in from the gate");
        assertThat(page.text(BOOKINGS)).contains("Come at");
        page.keepScreenshot("demo-standby");
        giveWindows();
        JsonNode plan = JSON.readTree(page.download("#download-plan", "demo-day-plan.json"));

        assertThat(page.text("#day-facts")).contains("as of 09:40, Europe/Amsterdam");
        assertThat(plan.at("/summary/moved").asInt()).isPositive();
        assertThat(page.text("#figure-moved"))
                .isEqualTo(plan.at("/summary/moved").asText());
        assertThat(page.text("#glance"))
                .contains(
                        formatted("%,.0f", borne(plan.get("cost"))),
                        formatted("First come, first served: %,.0f", borne(plan.at("/baseline/cost"))));
        assertThat(page.text("#figure-emissions"))
                .isEqualTo(formatted("%,.0f kg", plan.at("/emissions/CO2").asDouble() / 1000));
        assertThat(page.text("#verdict").startsWith("Proven best plan"))
                .isEqualTo(plan.get("status").asText().equals("OPTIMAL"));
        assertThat(page.has("#load-chart canvas") && page.has("#queue-chart canvas"))
                .isTrue();
        assertThat(plan.get("warnings").findValuesAsText("code")).isSubsetOf("SEARCH_CUT_SHORT");
        page.keepScreenshot("demo");

        page.resize(768, 1024);
        page.await(() -> page.find("#load-chart canvas").getSize().width <= 768);
        assertThat(page.run("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @Test
    void listsAnUploadedDayInTheTerminalsTimeWithNamesAsText() throws IOException {
        page.upload(uploads.morning());

        assertThat(page.run("return new Date(0).getTimezoneOffset()")).isEqualTo(480L);
        assertThat(page.text("#day-facts")).contains("as of 07:40, UTC+05:45", "5 bookings");
        assertThat(page.rows(BOOKINGS))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith("A1 | T1 " + TAG
                                        + " | 09:00–10:00 booked 08:00–09:00 | Moved ETA 09:10 | Truck is late"),
                        row -> assertThat(row)
                                .startsWith("<b>A5</b> | __proto__ constructor |")
                                .contains("Cancelled"));

        page.type("#search", "societe");
        page.press("#changes-scope", "Show 1 other booking");
        assertThat(page.rows(BOOKINGS)).singleElement().asString().startsWith("A2 |");

        page.click("#tab-companies");
        page.press("#companies-table", TAG);
        page.choose("#group", "company");
        assertThat(page.rows(BOOKINGS)).hasSize(3).startsWith(TAG + " · 2 bookings");

        page.openBooking("A1");
        assertThat(page.text("#booking-facts")).contains(TAG);
        assertThat(page.has("main img, dialog img, td b")).isFalse();
    }

    @Test
    void tellsApartTheHourThatAClockChangeRepeats() throws IOException {
        page.drop(Files.writeString(uploads.folder().resolve("autumn.json"), """
                {"now": "2026-10-24T23:00:00Z", "timeZone": "Europe/Berlin",
                 "windows": [
                  {"id": "W1", "start": "2026-10-25T00:00:00Z", "end": "2026-10-25T01:00:00Z", "quota": 1},
                  {"id": "W2", "start": "2026-10-25T01:00:00Z", "end": "2026-10-25T01:30:00Z", "quota": 1},
                  {"id": "W3", "start": "2026-10-25T02:00:00Z", "end": "2026-10-25T02:30:00Z", "quota": 1},
                  {"id": "W4", "start": "2026-10-25T23:00:00Z", "end": "2026-10-25T23:30:00Z", "quota": 1}],
                 "appointments": [{"id": "A1", "window": "W1"}]}"""));
        supposeArrival("A1", "03:10");
        page.click("#tab-windows");

        assertThat(page.rows("#windows-table"))
                .extracting(row -> row.substring(0, row.indexOf(" W")))
                .containsExactly(
                        "02:00 (UTC+02:00)–02:00 (UTC+01:00)",
                        "02:00 (UTC+01:00)–02:30",
                        "03:00–03:30",
                        "Mon 26 Oct 00:00–00:30");
        assertThat(JSON.readTree(page.download("#download-snapshot", "autumn-snapshot.json"))
                        .at("/appointments/0/settledEta")
                        .asText())
                .isEqualTo("2026-10-25T03:10:00+01:00");
    }

    @Test
    void pointsAtTheFieldOfAnErrorAndKeepsTheDay() throws IOException {
        page.upload(uploads.morning("faulty.json", day -> ((ObjectNode) day.at("/appointments/2")).put("window", TAG)));
        assertThat(page.text("#open-problem")).contains("/appointments/2/window (A3)", TAG);
        assertThat(page.has("dialog img")).isFalse();
        assertThat(page.text("#day-name")).startsWith("Demo day");
    }

    @Test
    void plansAgainAfterEachWhatIfOnABookingAndUndoesAnyOne() throws IOException {
        page.drop(uploads.morning());
        String cost = page.text("#figure-cost");

        page.click("#tab-reconfirm");
        assertThat(page.rows("#reconfirm-table")).singleElement().asString().startsWith("A2 |");
        page.press("#reconfirm-table", "On time");
        assertThat(page.rows("#reconfirm-table")).isEmpty();

        page.click("#tab-changes");
        page.openBooking("A3");
        page.press("#booking-actions", "Cancel");
        supposeArrival("A2", "10:05");
        assertThat(rowOf("A2")).contains("10:00–11:00 booked", "ETA 10:05");
        assertThat(page.text("#verdict")).startsWith("Proven best answer to the last what-if");

        page.press("#what-if", "Undo: A3 (007) is cancelled");
        assertThat(rowOf("A2")).contains("11:00–12:00 booked");

        page.click("#ask-clock");
        page.setTime("#clock-now", "2026-03-02T12:10");
        page.click("#clock-submit");
        assertThat(rowOf("A2")).contains("12:00–13:00 booked");

        page.reload();
        assertThat(rowOf("A2")).contains("12:00–13:00 booked");

        page.click("#ask-clock");
        page.setTime("#clock-now", "2026-03-02T18:00");
        page.click("#clock-submit");
        assertThat(page.text("#verdict")).startsWith("Every window had ended");

        page.click("#undo-all");
        assertThat(page.text("#figure-cost")).isEqualTo(cost);
    }

    @Test
    void leavesOutAWhatIfThatAFreshSheetHasOvertaken() throws IOException {
        page.drop(uploads.morning());
        supposeArrival("A2", "11:30");
        supposeQuota("W10", 0);
        page.drop(uploads.text("fresh.csv", "id,window,status\nA2,W8,cancelled\nA3,W10,\n"));
        page.click("#sheet-submit");

        assertThat(page.text("#verdict")).contains("arrives at 11:30” is left out", "is cancelled");
        assertThat(page.text("#what-if-list")).contains("quota 0").doesNotContain("A2");
    }

    @Test
    void offersALongerSearchWhenTimeRanOut() throws IOException {
        page.drop(uploads.morning("hurried.json", day -> ((ObjectNode) day.get("solver")).put("timeLimitMs", 0)));

        page.press("#verdict", "Search for longer");

        assertThat(page.text("#what-if-list")).contains("Search for up to 10 s");
        assertThat(page.text("#verdict")).startsWith("Proven").doesNotContain("longer");
    }

    @Test
    void cutsAQuotaAndClosesALane() throws IOException {
        page.drop(uploads.morning());

        supposeQuota("W10", 0);
        assertThat(rowOf("A3")).contains("11:00–12:00 booked", "Terminal cut capacity");

        page.click("#tab-windows");
        page.press("#windows-table", "Change 11:00");
        page.choose("#capacity-last", "W12");
        page.type("#capacity-lanes", "0");
        assertThat(page.find("#capacity-lanes").getDomProperty("validationMessage"))
                .contains("One lane must stay");
        page.type("#capacity-lanes", "1");
        page.click("#capacity-submit");
        assertThat(page.rows("#windows-table"))
                .extracting(row -> row.split(" \\| ", -1)[1])
                .containsExactly("2", "2", "2", "1", "1", "2");
    }

    @Test
    void takesAHandPickWithItsKnockOnAndSaysWhyOtherWindowsAreRefused() throws IOException {
        page.drop(uploads.morning());
        page.openBooking("A1");
        assertThat(page.rows("#offers").get(1)).contains("11:00–12:00", "A4 moves too");
        page.click("#refused-title");
        assertThat(page.rowOf("#refused-table", "10:00–11:00")).contains("is full");

        page.press("#offers", "Pick: 11:00");
        assertThat(page.text("#figure-moved")).isEqualTo("2");
        assertThat(rowOf("A1")).contains("11:00–12:00 booked", "Picked by hand");
        assertThat(rowOf("A4")).contains("13:00–14:00 booked");

        page.click("#plan-again");
        JsonNode plan = JSON.readTree(page.download("#download-plan", "morning-plan.json"));
        assertThat(plan.at("/assignments/0/window").asText()).isEqualTo("W11");
        assertThat(new String(page.download("#download-csv", "morning-plan.csv"), UTF_8))
                .containsPattern("A1,.*,W11,.*TERMINAL_HAND_PICK")
                .contains("'=1+1", "'007");
        byte[] snapshot = page.download("#download-snapshot", "morning-snapshot.json");
        JsonNode planOfSnapshot = JSON.readTree(post("/v1/plans", snapshot));
        assertThat(planOfSnapshot.get("assignments").findValuesAsText("window"))
                .isEqualTo(plan.get("assignments").findValuesAsText("window"));
    }

    @Test
    void keepsPenaltiesOutOfTheSavingAndBlamesNoHaulierForACut() throws IOException {
        // With room in one window only, first come, first served makes the same moves, at a penalty for unfairness.
        page.drop(uploads.text("cut.json", """
                {"id": "cut", "now": "2026-03-02T07:00:00Z", "rules": {"enforceQuotas": true},
                 "fairness": {"changeCost": 500},
                 "windows": [
                  {"id": "W8", "start": "2026-03-02T08:00:00Z", "end": "2026-03-02T09:00:00Z", "quota": 0},
                  {"id": "W9", "start": "2026-03-02T09:00:00Z", "end": "2026-03-02T10:00:00Z", "quota": 2}],
                 "appointments": [{"id": "A1", "company": "Elbe", "window": "W8"},
                                  {"id": "A2", "company": "Elbe", "window": "W8"}]}"""));
        JsonNode cost =
                JSON.readTree(page.download("#download-plan", "cut-plan.json")).get("cost");

        assertThat(cost.get("fairnessExcess").asDouble()).isGreaterThan(1000);
        assertThat(page.text("#figure-cost")).isEqualTo(formatted("%,.0f", borne(cost)));
        assertThat(page.text("#verdict")).contains("costs the same", "All times are in UTC");
        page.click("#tab-companies");
        assertThat(page.rowOf("#companies-table", "Elbe"))
                .startsWith("Elbe | 2 | 0 | 2 | 2 |")
                .endsWith("Moved by the terminal beyond its fair share");
    }

    @Test
    void showsOverlappingWindowsAndDoubtfulInputOnAPhone() throws IOException {
        page.resize(390, 844);
        page.drop(uploads.text("overlap.json", """
                {"now": "2026-03-02 08:40", "timeZone": "Europe/Berlin", "gate": {"bufferPlaces": 0},
                 "windows": [
                  {"id": "long", "start": "2026-03-02 08:00", "end": "2026-03-02 10:00", "quota": 2},
                  {"id": "short", "start": "2026-03-02 08:00", "end": "2026-03-02 08:30", "quota": 2},
                  {"id": "over", "start": "2026-03-02 08:10", "end": "2026-03-02 08:40", "quota": 2},
                  {"id": "next", "start": "2026-03-02 09:30", "end": "2026-03-02 10:30", "quota": 2}],
                 "appointments": [{"id": "A1", "window": "short", "eta": "2026-03-02 10:05"},
                                  {"id": "A2", "window": "long", "eta": "2026-03-02 11:00", "locked": true}]}"""));

        assertThat(rowOf("A1")).contains("09:30–10:30 booked");
        assertThat(page.fitsAcross(BOOKINGS + " td")).isTrue();
        page.click("#tab-windows");
        assertThat(page.rows("#windows-table"))
                .extracting(row -> row.substring(0, 11) + (row.endsWith("Closed") ? " closed" : ""))
                .containsExactly("08:00–08:30 closed", "08:00–10:00", "08:10–08:40 closed", "09:30–10:30");
        page.click("#tab-warnings");
        assertThat(page.rowOf("#warnings-table", "A2")).contains("Locked, but the truck cannot make it");
        page.keepScreenshot("overlap-phone");
        page.click("#ask-capacity");
        assertThat(page.text("#capacity-facts")).contains("1 window", "left as they are: 09:30–10:30");
    }

    @Test
    void worksByKeyboardAlone() throws IOException {
        page.keys(Keys.TAB, Keys.ENTER);
        assertThat(page.focused()).isEqualTo(page.find("#search"));
        page.drop(uploads.morning());

        page.keys("a1");
        tabTo("A1");
        page.keys(Keys.ENTER);
        page.await(() -> page.has("#offers table"));
        page.keys(Keys.ESCAPE);
        assertThat(page.focused().getText()).isEqualTo("A1");

        page.keys(Keys.ENTER);
        tabTo("Cancel the booking");
        page.keys(Keys.SPACE);
        page.settle();
        assertThat(rowOf("A1")).contains("Cancelled");
        assertThat(page.focused().getText()).isEqualTo("A1");

        page.find("#tab-changes").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(page.find("#companies").isDisplayed()).isTrue();
        page.keys("/");
        assertThat(page.focused()).isEqualTo(page.find("#search"));
    }

    @Test
    void callsADeployedApiWithATokenOrKeyAndShowsProgress() throws IOException {
        page.drop(uploads.morning());
        try (Gateway gateway = new Gateway()) {
            connect(gateway.address(), "bearer", "wrong");
            assertThat(page.text("#connection-problem")).contains("did not accept");
            page.keys(Keys.ESCAPE);

            connect(gateway.address(), "bearer", Gateway.SECRET);
            gateway.busyOnce.set(true);
            connect(gateway.address() + "/", "key", Gateway.SECRET);
            assertThat(gateway.forwarded).hasValue(2);
            assertThat(page.text("#day-facts")).contains("planned by 127.0.0.1");

            gateway.passage.acquireUninterruptibly();
            page.click("#tab-reconfirm");
            page.clickWithoutWaiting("#reconfirm-table [aria-label^=On]");
            assertThat(page.text("#progress")).contains("Planning 5 bookings");
            page.click("#progress-cancel");
            assertThat(page.find("#progress").isDisplayed()).isFalse();
            assertThat(page.rows("#reconfirm-table")).hasSize(1);
        }
        page.click("#plan-again");
        assertThat(page.text("#problem")).contains("No answer from http://127.0.0.1", "unchanged");
    }

    @Test
    void drawsOnlyAPageOfRowsOfFiveThousandBookings() throws IOException {
        Path day = uploads.largeDay();
        page.upload(day);
        page.choose("#show", "all");
        page.press(BOOKINGS, "Next");

        assertThat(page.text(BOOKINGS + " .pager")).contains("16–30 of 5,000");
        assertThat((Long) page.run("return document.querySelectorAll('*').length"))
                .isLessThan(3000);
        page.type("#search", "A4999");
        assertThat(page.rows(BOOKINGS)).singleElement().asString().startsWith("A4999 |");
    }

    private static void connect(String address, String scheme, String secret) {
        page.click("#connect");
        page.type("#api-address", address);
        page.choose("#api-scheme", scheme);
        page.type("#api-secret", secret);
        page.click("#connection-submit");
    }

    private static void tabTo(String label) {
        for (int presses = 0; presses < 20 && !page.focused().getText().equals(label); presses++) {
            page.keys(Keys.TAB);
        }
        assertThat(page.focused().getText()).isEqualTo(label);
    }

    private static byte[] post(String route, byte[] body) {
        return given().contentType("application/json")
                .body(body)
                .post(route)
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }

    private static double borne(JsonNode cost) {
        return cost.get("total").asDouble()
                - cost.get("unplaced").asDouble()
                - cost.get("queueExcess").asDouble()
                - cost.get("fairnessExcess").asDouble();
    }

    private static String formatted(String pattern, double number) {
        return String.format(Locale.ENGLISH, pattern, number);
    }
}
