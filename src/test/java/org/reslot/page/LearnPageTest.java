package org.reslot.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.reslot.learning.MadeUpLog;

/** The page that learns from a gate log. */
@QuarkusTest
@TestProfile(InBrowser.OwnServer.class)
class LearnPageTest extends InBrowser {

    private static void learnFrom(Path log) {
        page.find("#log").sendKeys(log.toString());
        page.find("#learn").click();
    }

    @Test
    void showsTheReportAndSavesItsFiles() throws IOException {
        MadeUpLog log = new MadeUpLog();
        log.days = 6;
        assertThat(page.has("#learn-from-log")).isTrue();
        page.visit(Page.origin() + "/learn.html");

        learnFrom(uploads.text("colours.csv", "id,colour\n1,red\n"));
        page.awaitText("#problem", "has no heading for the booked window or time");

        page.find("#quota").sendKeys("11");
        learnFrom(uploads.text("log.csv", log.csv().replace("Haulier A", "<i>A</i>")));
        page.awaitText("#report", "The log has 240 bookings on 6 days");
        assertThat(page.text("#report")).contains("Rescheduling", "against 44 now", "<i>A</i>");
        assertThat(page.text("#problem")).isEmpty();
        assertThat(page.run("return document.querySelectorAll('#report canvas').length"))
                .isEqualTo(5L);
        page.keepScreenshot("learn");
        page.resize(390, 800);
        page.await(() -> page.fitsAcross("html"));

        page.find("[data-key='terminal.json']").click();
        assertThat(page.downloaded("terminal.json")).asString().contains("pastDeviations");
        page.find("[data-key='report.html']").click();
        Path saved = uploads.text("saved.html", new String(page.downloaded("report.html"), UTF_8));
        page.visit(saved.toUri().toString());
        assertThat(page.run("return document.querySelectorAll('canvas').length"))
                .isEqualTo(5L);
    }

    @Test
    void saysAtOnceWhereItCannotLearn() throws IOException {
        try (SignInProvider provider = new SignInProvider();
                Gateway gateway = new Gateway(provider.settings(), token -> false)) {
            page.visit(gateway.address() + "/learn.html");

            page.awaitText("#problem", "Learning needs Reslot on your own computer");
            assertThat(page.find("#learn").isEnabled()).isFalse();
        }
    }
}
