package org.reslot.planning.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;

/** The message files: those that ship with Reslot, and a terminal's own on top of them. */
public final class Messages {

    public static final String FOLDER_VARIABLE = "RESLOT_MESSAGES";
    public static final List<String> SHIPPED_LANGUAGES = List.of("en", "de", "es", "nl", "pl", "pt", "zh");

    static final Messages SHIPPED = new Messages(Map.of());

    private static final String ENGLISH = "en";
    private static final String SUFFIX = ".properties";

    /** Not set by the class's initialiser, which a native image runs where it is built. */
    private static volatile @Nullable Messages installed;

    /** By language tag, in lower case. */
    private final Map<String, Map<String, Template>> own;

    private final Map<String, Phrases> merged = new ConcurrentHashMap<>();

    private Messages(Map<String, Map<String, Template>> own) {
        this.own = own;
    }

    /**
     * The shipped files, and those in the folder that {@value #FOLDER_VARIABLE} names.
     *
     * @throws InputException if one of those cannot be used
     */
    public static Messages installed() {
        Messages known = installed;
        if (known == null) {
            String folder = System.getenv(FOLDER_VARIABLE);
            known = folder == null || folder.isBlank() ? SHIPPED : with(Path.of(folder));
            installed = known;
        }
        return known;
    }

    /** The shipped files, and a folder's, which are named for their language, such as {@code pt-BR.properties}. */
    public static Messages with(Path folder) {
        Map<String, Map<String, Template>> own = new HashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                String tag = name.substring(0, name.length() - SUFFIX.length());
                own.put(tag.replace('_', '-').toLowerCase(Locale.ROOT), readOwn(file));
            }
        } catch (IOException e) {
            throw fault(folder, "this folder of message files, or a file in it, cannot be read");
        }
        return new Messages(own);
    }

    private static Map<String, Template> readOwn(Path file) throws IOException {
        Map<String, Template> templates;
        try {
            templates = parse(Files.readString(file, UTF_8).replace("\uFEFF", ""));
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw fault(file, "a message file must be UTF-8 text with one key=message on each line");
        }
        Map<String, Template> english = SHIPPED.in(ENGLISH).templates();
        templates.forEach((key, template) -> {
            Template model = english.get(key);
            if (model == null) {
                throw fault(file, "there is no message \"" + key + "\"");
            }
            if (!model.names().containsAll(template.names())) {
                throw fault(file, "\"" + key + "\" can use only the placeholders " + model.names());
            }
        });
        return templates;
    }

    private static InputException fault(Path place, String cause) {
        return new InputException(InputException.Kind.INVALID, place.toString(), cause);
    }

    /** Whether some file has this language, or one that it narrows. */
    public boolean speaks(String tag) {
        return nearest(tag) != null;
    }

    Phrases in(String tag) {
        String nearest = nearest(tag);
        String language = nearest == null ? ENGLISH : nearest;
        Phrases known = merged.get(language);
        if (known == null) {
            String wider = language.contains("-") ? language.substring(0, language.lastIndexOf('-')) : ENGLISH;
            Map<String, Template> templates = new HashMap<>(
                    language.equals(ENGLISH) ? Map.of() : in(wider).templates());
            templates.putAll(SHIPPED_LANGUAGES.contains(language) ? shipped(language) : Map.of());
            templates.putAll(own.getOrDefault(language, Map.of()));
            known = new Phrases(language, templates);
            merged.put(language, known);
        }
        return known;
    }

    private @Nullable String nearest(String tag) {
        String language = tag.toLowerCase(Locale.ROOT);
        while (!own.containsKey(language) && !SHIPPED_LANGUAGES.contains(language)) {
            if (!language.contains("-")) {
                return null;
            }
            language = language.substring(0, language.lastIndexOf('-'));
        }
        return language;
    }

    static Map<String, Template> shipped(String language) {
        try (InputStream file = Messages.class.getResourceAsStream(language + SUFFIX)) {
            if (file == null) {
                throw new IllegalStateException("This build lacks the message file " + language + SUFFIX);
            }
            return parse(new String(file.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Template> parse(String text) throws IOException {
        Properties lines = new Properties();
        lines.load(new StringReader(text));
        Map<String, Template> templates = new HashMap<>();
        for (String key : lines.stringPropertyNames()) {
            templates.put(key, Template.parse(lines.getProperty(key)));
        }
        return templates;
    }
}
