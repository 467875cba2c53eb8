package org.reslot.page;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.enterprise.inject.Typed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A tool, left out of the suite by its name: {@code mvn test -Dtest=PageScreenshot} renews the manual's pictures. */
@QuarkusTest
@Typed(PageScreenshot.class) // Or Quarkus finds two beans when it looks for GuidesTest.
@TestProfile(InBrowser.OwnServer.class)
class PageScreenshot extends GuidesTest {

    private static final Path IMAGES = Path.of("docs/images");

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
        awaitStillness();
        Files.write(IMAGES.resolve("dispatcher.png"), page.screenshot());
    }

    @Override
    void picture(String name, String parts) throws IOException {
        super.picture(name, parts);
        page.run("scrollTo(0, 0); document.activeElement.blur()");
        awaitStillness();
        Files.write(IMAGES.resolve(name + ".png"), page.screenshot(parts));
    }

    private static void awaitStillness() {
        page.await(() -> Boolean.TRUE.equals(page.run("return document.getAnimations().length === 0")));
    }
}
