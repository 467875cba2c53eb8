package org.reslot.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.manual.MarkdownPage.Block;

/**
 * A page's {@code sh} block that is to be run, with what the page says that it prints.
 *
 * <p>A block is left out if the line before it is {@code <!-- not run: REASON -->}. A block that follows it after the
 * line {@code <!-- prints -->} is its whole output, in which {@code ...} stands for anything.
 */
record Step(Block commands, @Nullable Block prints) {
    static final String PRINTS = "<!-- prints -->";
    private static final Pattern NOT_RUN = Pattern.compile("(?s).*<!-- not run: \\S[^\n]* -->");

    static List<Step> of(MarkdownPage page) {
        List<Step> steps = new ArrayList<>();
        List<Block> blocks = page.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block.language().equals("sh") && !NOT_RUN.matcher(block.lead()).matches()) {
                boolean isShown =
                        i + 1 < blocks.size() && blocks.get(i + 1).lead().equals(PRINTS);
                steps.add(new Step(block, isShown ? blocks.get(i + 1) : null));
            }
        }
        long marks =
                page.prose().lines().filter(line -> line.strip().equals(PRINTS)).count();
        if (marks != steps.stream().filter(step -> step.prints != null).count()) {
            throw new AssertionError(PRINTS + " must stand alone between a block that is run and its output");
        }
        return steps;
    }

    /** The width of a gap never counts, and in JSON a gap does not count at all. */
    boolean accepts(String output) {
        if (prints == null) {
            return true;
        }
        String gap = prints.language().equals("json") ? "" : " ";
        String pattern = Stream.of(prints.text().split("\\.\\.\\.", -1))
                .map(part -> Pattern.quote(part.strip().replaceAll("\\s+", gap)))
                .collect(Collectors.joining(".*?"));
        return output.strip().replaceAll("\\s+", gap).matches(pattern);
    }
}
