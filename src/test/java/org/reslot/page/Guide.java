package org.reslot.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.openqa.selenium.Keys;

/**
 * Holds a page of the manual against the browser. Such a page has the names of controls in bold, what the screen says in
 * italics or as a quotation, and what to type as code. Controls are found by those names, as a reader finds them.
 */
final class Guide {

    private static final Path SOURCES = Path.of("src/main/resources/META-INF/resources");
    private static final Pattern NAME = Pattern.compile("\\*\\*([^*]+)\\*\\*");
    private static final Pattern QUOTE = Pattern.compile("(?m)(?<!\\*)\\*([^*]+)\\*(?!\\*)|^ *> (.+)$");

    private static final String SHOWN = """
            const scope = document.querySelector('dialog[open]') ?? document.body;
            const textsOf = root => {
              const texts = [];
              for (const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT); walker.nextNode();) {
                const {data, parentElement} = walker.currentNode;
                if (data.trim() && (parentElement.closest('select') ?? parentElement).checkVisibility()) {
                  texts.push(data.trim());
                }
              }
              return texts;
            };
            const named = kinds => [...scope.querySelectorAll(kinds)].filter(each => textsOf(each)[0] === arguments[0]);
            """;

    interface Steps {
        void take() throws IOException;
    }

    private final Page page;
    private final Map<String, String> sections = new LinkedHashMap<>();
    private final SoftAssertions checks = new SoftAssertions();
    private final Set<String> namesSeen = new HashSet<>();
    private final StringBuilder textSeen = new StringBuilder();
    private String section = "";
    private boolean isRepeated;

    Guide(Page page, Path file) throws IOException {
        this.page = page;
        for (String part :
                Files.readString(file).replaceAll("(?s)```.*?```", "").split("(?m)^#+ ")) {
            sections.put(part.lines().findFirst().orElse(""), part);
        }
    }

    /** Takes the steps under a heading. All that is named or quoted there must be on the screen after one of them. */
    void follow(String heading, Steps steps) throws IOException {
        assertThat(sections.keySet()).contains(heading);
        section = sections.remove(heading);
        namesSeen.clear();
        textSeen.setLength(0);
        look();
        steps.take();
        checks.assertThat(marked(NAME, section).filter(name -> !namesSeen.contains(name)))
                .as("names under '%s' that the screen did not have", heading)
                .isEmpty();
        checks.assertThat(marked(QUOTE, section).filter(quote -> textSeen.indexOf(quote) < 0))
                .as("words under '%s' that the screen did not say; it said:%n%s", heading, textSeen)
                .isEmpty();
    }

    /** The sections without steps tell of other cases, so their names and quotations are looked up in the sources. */
    void finish() throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.append(Files.readString(file));
            }
        }
        sections.forEach((heading, text) -> checks.assertThat(Stream.concat(
                        marked(NAME, text).filter(name -> !isWholeTextIn(sources, name)),
                        marked(QUOTE, text).filter(quote -> sources.indexOf(quote) < 0)))
                .as("words under '%s' that the page does not have", heading)
                .isEmpty());
        checks.assertAll();
    }

    /** Between quotes or tags, since a short name is also part of many a sentence. */
    private static boolean isWholeTextIn(CharSequence sources, String name) {
        return Pattern.compile("['>]" + Pattern.quote(name) + " ?['<]")
                .matcher(sources)
                .find();
    }

    void press(String name) {
        press(name, "");
    }

    /** Of several buttons with one name, the subject picks that of a booking or a truck. */
    void press(String name, String subject) {
        says("**" + name + "**");
        page.clickFound(SHOWN + """
                return named('button, a').find(each => !arguments[1] || each.ariaLabel?.endsWith(': ' + arguments[1]))""", name, subject);
        look();
    }

    void fill(String name, String value) {
        says("**" + name + "**");
        enter("#" + page.run(SHOWN + "return named('label')[0].control.id", name), value);
    }

    /** For a step that the guide has explained before, and does not spell out again. */
    void again(Runnable steps) {
        isRepeated = true;
        steps.run();
        isRepeated = false;
    }

    private void enter(String field, String value) {
        says(value);
        switch (page.find(field).getDomProperty("type")) {
            case "time" -> page.setTime(field, value);
            case "datetime-local" -> page.setTime(field, page.value(field).replaceFirst("T.*", "T" + value));
            case "select-one" ->
                page.choose(field, (String) page.run(
                        "return [...arguments[0].options].find(each => each.text.startsWith(arguments[1])).value",
                        page.find(field),
                        value));
            default -> page.type(field, value + Keys.TAB);
        }
        page.settle();
        look();
    }

    void drop(Path file) throws IOException {
        says("(" + file.getFileName() + ")");
        page.drop(file);
        look();
    }

    void says(String words) {
        if (!isRepeated) {
            checks.assertThat(section.replaceAll("\\s+", " ")).contains(words);
        }
    }

    void look() {
        List<?> seen = (List<?>) page.run(SHOWN + "return [scope.innerText, ...textsOf(scope)]");
        textSeen.append(seen.get(0).toString().replaceAll("\\s+", " ")).append('\n');
        seen.stream().skip(1).map(String::valueOf).forEach(namesSeen::add);
    }

    private static Stream<String> marked(Pattern mark, String text) {
        return mark.matcher(text)
                .results()
                .map(found -> (found.group(1) != null ? found.group(1) : found.group(2)).replaceAll("\\s+", " "));
    }
}
