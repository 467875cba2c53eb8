package org.reslot.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The page at a deployed address, behind a gateway that wants the tokens of a provider. */
@QuarkusTest
@TestProfile(InBrowser.OwnServer.class)
class SignInTest extends InBrowser {

    @Test
    void signsInAtALinkToADayRenewsItsTokenAndSignsOut() throws IOException {
        page.drop(uploads.morning());
        goLive("signed-in");
        try (SignInProvider provider = new SignInProvider();
                Gateway gateway = new Gateway(provider.settings(), provider.accessTokens::contains)) {
            String link = gateway.address() + "/#day=signed-in";
            page.visit(link);
            page.clickWithoutWaiting("#deny");
            page.awaitText("#problem", "access_denied");

            page.clickWithoutWaiting("#problem button");
            page.clickWithoutWaiting("#other-state");
            page.awaitText("#problem", "does not belong to a sign-in that this tab started");
            assertThat(provider.accessTokens).isEmpty();

            page.clickWithoutWaiting("#problem button");
            page.click("#allow");
            assertThat(page.text("#day-name")).isEqualTo("Day signed-in");
            assertThat(page.address()).isEqualTo(link);

            provider.accessTokens.clear();
            page.press(BOOKINGS, "Arrived: A2");
            assertThat(page.text("#figure-arrived")).isEqualTo("1");

            provider.refreshTokens.clear();
            provider.accessTokens.clear();
            page.awaitText("#contact", "You are not signed in");
            page.clickWithoutWaiting("#contact button");
            page.click("#allow");
            assertThat(page.text("#figure-arrived")).isEqualTo("1");

            page.clickWithoutWaiting("#sign-out");
            page.await(() -> provider.signOuts.get() == 1 && page.has("#problem button"));
            assertThat(page.find("#day").isDisplayed()).isFalse();
            assertThat(page.run("return sessionStorage.getItem('reslot.tokens')"))
                    .isNull();
        }
    }
}
