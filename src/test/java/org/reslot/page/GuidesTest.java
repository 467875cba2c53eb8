package org.reslot.page;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Follows the dispatcher's and the gate clerk's guides, step by step. */
@QuarkusTest
@TestProfile(InBrowser.OwnServer.class)
class GuidesTest extends InBrowser {

    private static final Path GUIDES = Path.of("docs/guides");
    private static final String GATE_SCREEN = ".masthead, #main > .stack";

    private Guide guide;

    @Test
    void theDispatchersShift() throws IOException {
        guide = new Guide(page, GUIDES.resolve("dispatcher.md"));
        page.resize(1300, 1000);
        guide.follow("07:40 Open the day", () -> {
            openTheSheet("07:40");
            picture("desk-sheet", "#sheet-dialog");
            guide.press("Open and plan");
            start("practice");
            picture("desk-day", ".masthead, #what-if, #changes-table tr:nth-child(4)");
        });
        guide.follow("07:40 Ask who is coming", () -> {
            guide.press("To reconfirm");
            guide.press("On time", "B1");
        });
        guide.follow("07:40 A driver calls to say that the truck is late", () -> {
            guide.press("Expected");
            guide.fill("Search", "nf102");
            guide.press("Late…", "B2");
            picture("desk-late", "#booking-dialog header, #booking-news");
            guide.press("2 h");
            picture("desk-answer", "#receipt");
            guide.press("Told");
            guide.fill("Search", "");
        });
        guide.follow("08:10 A truck arrives", () -> {
            setTheClock("08:10");
            guide.press("Arrived", "B1");
        });
        guide.follow("08:10 You make a mistake", () -> {
            guide.press("Arrived", "B3");
            guide.press("Updates");
            picture("desk-updates", ".lists");
            guide.press("Undo");
            guide.press("Expected");
        });
        guide.follow("08:10 A truck comes without a booking", () -> {
            guide.press("New booking…");
            guide.fill("Booking number", "W1");
            guide.fill("Plate", "XY 900");
            guide.fill("Window", "08:00–09:00, 1 free");
            guide.press("Book");
            guide.press("Arrived", "W1");
        });
        guide.follow("09:05 A truck does not come", () -> {
            guide.again(() -> setTheClock("09:05"));
            guide.press("B3");
            guide.press("Did not come");
            guide.press("Told");
        });
        guide.follow("09:05 A crane fails", () -> {
            setTheQuota("1");
            guide.press("Try it");
            picture("desk-cut", "#preview");
            guide.press("Apply to the live day");
        });
        guide.follow("09:05 Tell the drivers", () -> {
            guide.press("To tell");
            picture("desk-to-tell", ".lists");
            guide.press("Told", "B10");
        });
        guide.follow("09:30 The crane is repaired", () -> {
            guide.again(() -> setTheClock("09:30"));
            setTheQuota("3");
            guide.press("Try it");
            guide.press("Apply to the live day");
            picture("desk-repair", ".lists");
            guide.press("Give it back", "B10");
            guide.press("Told", "B10");
        });
        guide.follow("11:50 A fresh export comes", () -> {
            guide.again(() -> setTheClock("11:50"));
            guide.drop(GUIDES.resolve("practice-day-later.csv"));
            guide.press("Merge into the live day");
            guide.press("Warnings");
            picture("desk-conflict", ".lists");
            guide.press("B12");
            guide.press("Cancel the booking");
        });
        guide.follow("11:50 Hand over", () -> {
            guide.press("To tell");
            guide.press("Shift report…");
            picture("desk-report", "#report-dialog");
            guide.press("Close");
            guide.press("Download…");
        });
        guide.finish();
    }

    @Test
    void theGateClerksMorning() throws IOException {
        guide = new Guide(page, GUIDES.resolve("gate-clerk.md"));
        page.resize(1024, 768);
        guide.follow("Set up the practice day", () -> {
            openTheSheet("08:10");
            guide.press("Open and plan");
            start("gate-practice");
            openTheGateScreen();
        });
        guide.follow("A truck is on time", () -> {
            ask("nf101");
            picture("gate-come-in", GATE_SCREEN);
            guide.press("Came in");
        });
        guide.follow("A truck must wait", () -> {
            ask("kf301");
            picture("gate-wait", GATE_SCREEN);
        });
        guide.follow("A place comes free", () -> {
            guide.press("Desk");
            guide.press("Late…", "B2");
            guide.press("2 h");
            openTheGateScreen();
            picture("gate-called", GATE_SCREEN);
            guide.press("Came in");
        });
        guide.follow("A truck has no booking", () -> {
            guide.fill("Plate, container or booking", "XY 900");
            guide.press("Book it and ask");
            guide.press("Drove off");
        });
        guide.follow("A truck leaves, and you press the wrong button", () -> {
            guide.press("Left", "B4");
            guide.press("Undo");
            page.awaitText("#inside", "KF 301");
            guide.look();
            guide.press("Left", "B1");
        });
        guide.follow("A truck on standby comes", () -> {
            guide.press("Desk");
            setTheClock("10:10");
            openTheGateScreen();
            ask("nf102");
            guide.press("Came in");
        });
        try (Gateway gateway = new Gateway("{}", secret -> true)) {
            page.load(gateway.address() + "/gate.html#day=gate-practice");
            guide.follow("The connection drops", () -> {
                awaitTheGateScreen();
                gateway.isDown.set(true);
                guide.again(() -> ask("ec203"));
                guide.press("Came in");
                picture("gate-no-connection", GATE_SCREEN);
                gateway.isDown.set(false);
                page.await(() -> page.has("#kept[hidden]"));
            });
        }
        guide.finish();
    }

    @Test
    void theReferenceNamesOnlyWhatThePageHas() throws IOException {
        new Guide(page, Path.of("docs/page.md")).finish();
    }

    private void openTheSheet(String time) throws IOException {
        guide.drop(GUIDES.resolve("practice-day.csv"));
        guide.fill("Quota: trucks a window", "3");
        guide.fill("The terminal's time zone", "Europe/Berlin");
        guide.fill("Plan as of", time);
    }

    private void start(String name) {
        guide.press("Start the live day…");
        guide.fill("Name: letters, digits, dots and dashes", name);
        guide.press("Start");
    }

    private void setTheClock(String time) {
        guide.press("It is another time of day");
        guide.fill("It is now (terminal time)", time);
        guide.press("Try it");
        guide.press("Apply to the live day");
    }

    private void setTheQuota(String quota) {
        guide.press("A crane fails, or is repaired");
        guide.fill("First window", "11:00–12:00");
        guide.fill("New quota of each window", quota);
    }

    private void openTheGateScreen() {
        guide.press("Gate screen");
        awaitTheGateScreen();
    }

    private void awaitTheGateScreen() {
        page.awaitText("#inside-title", "inside");
        guide.look();
    }

    private void ask(String plate) {
        guide.fill("Plate, container or booking", plate);
        guide.press("Ask");
    }

    /** The guide shows these parts of the screen at this point. {@link PageScreenshot} takes the picture. */
    void picture(String name, String parts) throws IOException {
        guide.says("(../images/" + name + ".png)");
    }
}
