package org.reslot.page;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A tool, left out of the suite by its name: {@code mvn test -Dtest=PageScreenshot} renews the manual's picture. */
@QuarkusTest
@TestProfile(InBrowser.OwnServer.class)
class PageScreenshot extends InBrowser {

    @Test
    void saveTheDemoDay() throws IOException {
        page.resize(1440, 930);
        goLive("demo-day");
        page.click("#tab-to-tell");
        page.click("#all-told");
        page.keys("TR-195");
        page.press(BOOKINGS, "Late…: B1107");
        page.press("#delays", "1.5 h");
        page.click("#day-facts");
        page.await(() -> Boolean.TRUE.equals(page.run("return document.getAnimations().length === 0")));
        Files.write(Path.of("docs/images/dispatcher.png"), page.screenshot());
    }
}
