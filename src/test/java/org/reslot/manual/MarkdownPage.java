package org.reslot.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the checks need of a Markdown page: its fenced blocks, its links, and the anchors that GitHub gives it. */
record MarkdownPage(List<Block> blocks, String prose) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^( *)(```+)(\\w*)[^\n]*\n(.*?)^ *\\2 *$");
    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.+?)[ #]*$");
    private static final Pattern CODE = Pattern.compile("`[^`\n]*`");
    private static final Pattern LINK =
            Pattern.compile("(?m)(?:]\\(\\s*<?|^ *\\[[^]^]+]: +|\\b(?:src|href)=\")([^\\s)>\"]+)");

    /** {@code lead} is the text between the block before and this one. */
    record Block(int line, String language, String text, String lead) {}

    record Link(int line, String target) {}

    static MarkdownPage read(Path file) {
        try {
            return of(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static MarkdownPage of(String markdown) {
        String text = markdown.replace("\r\n", "\n");
        List<Block> blocks = new ArrayList<>();
        Matcher fence = FENCE.matcher(text);
        for (int end = 0; fence.find(); end = fence.end()) {
            blocks.add(new Block(
                    lineAt(text, fence.start()),
                    fence.group(3),
                    fence.group(4).replaceAll("(?m)^" + fence.group(1), ""),
                    text.substring(end, fence.start()).strip()));
        }
        return new MarkdownPage(blocks, fence.replaceAll(block -> block.group().replaceAll("[^\n]", "")));
    }

    List<Link> links() {
        String text = CODE.matcher(prose).replaceAll("");
        return LINK.matcher(text)
                .results()
                .map(link -> new Link(lineAt(text, link.start(1)), link.group(1)))
                .toList();
    }

    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        HEADING.matcher(prose).results().forEach(heading -> {
            String name = heading.group(1)
                    .replaceAll("]\\([^)]*\\)", "")
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT);
            String anchor = name;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = name + "-" + repeat;
            }
        });
        return anchors;
    }

    static int lineAt(String text, int index) {
        return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    }
}
