package org.reslot.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links, and that each check of them can fail. */
class LinksTest {
    /** Apart from the rest of a planted path, which would otherwise be a broken mention in this file. */
    private static final String DOCS = "docs/";

    private static Manual manual;

    @TempDir
    Path planted;

    @BeforeAll
    static void read() throws IOException {
        manual = new Manual(Path.of(""));
    }

    @Test
    void everyLinkLeadsToItsFileAndHeading() {
        assertThat(manual.brokenLinks()).isEmpty();
    }

    @Test
    void everyPageThatASourceNamesIsThere() throws IOException {
        assertThat(manual.brokenMentions()).isEmpty();
    }

    @Test
    void everyGuideLinksToTheGlossary() {
        assertThat(manual.guides()).isNotEmpty();
        assertThat(manual.guidesWithoutGlossary()).isEmpty();
    }

    @Test
    void theReadmeLeadsToEveryPageAndPicture() {
        assertThat(manual.unreachable()).isEmpty();
    }

    @Test
    void findsBrokenLinksOfEveryForm() throws IOException {
        plant("other.md", "# Drivers' `links`\n## Twice\n## Twice\n```sh\n# comment\n```\n");
        plant("README.md", """
                [good](other.md#drivers-links), [good](other.md#twice-1), [far](https://example.com/x), `[code](x)`
                ```text
                [fenced](x)
                ```
                [on two
                lines](gone.md) and ![picture](gone.png "title")
                [no heading](other.md#comment) [here](#twice) [case](Other.md) [outside](../other.md)
                <img src="tag.png">
                [name]: named.md
                """);

        assertThat(new Manual(planted).brokenLinks())
                .containsExactly(
                        "README.md:6: gone.md leads to no file",
                        "README.md:6: gone.png leads to no file",
                        "README.md:7: other.md#comment leads to no heading",
                        "README.md:7: #twice leads to no heading",
                        "README.md:7: Other.md leads to no file",
                        "README.md:7: ../other.md leads to no file",
                        "README.md:8: tag.png leads to no file",
                        "README.md:9: named.md leads to no file");
    }

    @Test
    void findsABrokenMentionInASource() throws IOException {
        plant(DOCS + "here.md", "# Here\n");
        plant("main.tf", "# See %shere.md#here.\n# See %<shere.md#there and %<sgone.md.\n".formatted(DOCS));

        assertThat(new Manual(planted).brokenMentions())
                .containsExactly(
                        "main.tf:2: " + DOCS + "here.md#there leads to no heading",
                        "main.tf:2: " + DOCS + "gone.md leads to no file");
    }

    @Test
    void findsAGuideWithoutTheGlossaryAndWhatNobodyCanReach() throws IOException {
        plant("README.md", "[guide](" + DOCS + "guides/good.md)");
        plant(DOCS + "glossary.md", "### Quota");
        plant(DOCS + "guides/good.md", "[quota](../glossary.md#quota)");
        Path lost = plant(DOCS + "guides/lost.md", "[itself](lost.md) ![picture](../images/lost.png)");
        Path picture = plant(DOCS + "images/lost.png", "");

        assertThat(new Manual(planted).guidesWithoutGlossary()).containsExactly(lost);
        assertThat(new Manual(planted).unreachable()).containsExactly(lost, picture);
    }

    private Path plant(String name, String text) throws IOException {
        Files.createDirectories(planted.resolve(name).getParent());
        Files.writeString(planted.resolve(name), text);
        return Path.of(name);
    }
}
