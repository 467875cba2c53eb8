package org.reslot.manual;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reslot.manual.MarkdownPage.Link;

/** The pages of a checkout or of an unpacked archive. Each check returns its complaints, and needs no network. */
public final class Manual {
    static final Path README = Path.of("README.md");
    private static final Path GUIDES = Path.of("docs", "guides");
    private static final Path GLOSSARY = Path.of("docs", "glossary.md");
    private static final Pattern NOT_SOURCES = Pattern.compile(
            "(.*/)?(\\.git|\\.idea|\\.reslot|\\.terraform|node_modules|target|build)|experiments|.*\\.tf(state|vars).*");
    private static final Pattern ELSEWHERE = Pattern.compile("[a-z]+:.*");
    private static final Pattern MENTION = Pattern.compile("(?<![\\w/])docs/[\\w/-]+\\.(md|png|svg)(#[\\w-]+)?");

    private final Path root;
    private final List<Path> files = new ArrayList<>();
    private final Map<Path, MarkdownPage> pages = new LinkedHashMap<>();

    public Manual(Path root) throws IOException {
        this.root = root.toAbsolutePath();
        collect(this.root);
    }

    private void collect(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                Path name = root.relativize(entry);
                if (NOT_SOURCES.matcher(name.toString().replace('\\', '/')).matches()) {
                    continue;
                }
                if (Files.isDirectory(entry)) {
                    collect(entry);
                } else if (Files.isRegularFile(entry)) {
                    files.add(name);
                    if (name.toString().endsWith(".md")) {
                        pages.put(name, MarkdownPage.read(entry));
                    }
                }
            }
        }
    }

    /** Every file but what builds and deployments leave behind, relative to the root. */
    List<Path> files() {
        return files;
    }

    Map<Path, MarkdownPage> pages() {
        return pages;
    }

    public List<Path> guides() {
        return pages.keySet().stream().filter(page -> page.startsWith(GUIDES)).toList();
    }

    public List<String> brokenLinks() {
        List<String> complaints = new ArrayList<>();
        pages.forEach((name, page) -> {
            for (Link link : inside(page)) {
                fault(name, link.target()).ifPresent(fault -> complaints.add(name + ":" + link.line() + ": " + fault));
            }
        });
        return complaints;
    }

    /** Pages that are named from the root in any file, as in a comment, a help text or an alarm's description. */
    public List<String> brokenMentions() throws IOException {
        List<String> complaints = new ArrayList<>();
        for (Path file : files) {
            String text = Files.readString(root.resolve(file), StandardCharsets.ISO_8859_1);
            Matcher mention = MENTION.matcher(text.contains("docs/") && text.indexOf(0) < 0 ? text : "");
            while (mention.find()) {
                fault(README, mention.group())
                        .ifPresent(fault ->
                                complaints.add(file + ":" + MarkdownPage.lineAt(text, mention.start()) + ": " + fault));
            }
        }
        return complaints;
    }

    List<Path> guidesWithoutGlossary() {
        return guides().stream()
                .filter(guide -> !linkedFrom(guide).contains(GLOSSARY))
                .toList();
    }

    /** The pages and pictures of the manual to which no chain of links leads from the README. */
    List<Path> unreachable() {
        Set<Path> reached = new HashSet<>();
        Deque<Path> open = new ArrayDeque<>(List.of(README));
        while (!open.isEmpty()) {
            Path next = open.pop();
            if (reached.add(next) && pages.containsKey(next)) {
                open.addAll(linkedFrom(next));
            }
        }
        return files.stream()
                .filter(file -> file.startsWith("docs") && file.toString().matches(".*\\.(md|png|svg)"))
                .filter(file -> !reached.contains(file))
                .toList();
    }

    private List<Path> linkedFrom(Path page) {
        return inside(pages.get(page)).stream()
                .map(link -> fileOf(page, link.target()))
                .toList();
    }

    private static List<Link> inside(MarkdownPage page) {
        return page.links().stream()
                .filter(link -> !ELSEWHERE.matcher(link.target()).matches())
                .toList();
    }

    private Optional<String> fault(Path page, String target) {
        Path file = fileOf(page, target);
        if (files.stream().noneMatch(known -> known.startsWith(file))) {
            return Optional.of(target + " leads to no file");
        }
        String anchor = target.replaceFirst("^[^#]*#?", "");
        boolean isMissing = !anchor.isEmpty()
                && pages.containsKey(file)
                && !pages.get(file).anchors().contains(anchor);
        return isMissing ? Optional.of(target + " leads to no heading") : Optional.empty();
    }

    private static Path fileOf(Path page, String target) {
        String file = target.replaceFirst("#.*", "");
        return file.isEmpty() ? page : page.resolveSibling(file).normalize();
    }
}
