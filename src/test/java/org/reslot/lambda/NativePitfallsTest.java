package org.reslot.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What a run of the native binary shows only by luck: a slip on a seldom-taken path, or a value frozen in by the build.
 * Each check must also catch its case in {@link Offender}.
 */
class NativePitfallsTest {

    private static final List<PathMatcher> LEFT_OUT = leftOutOfThePackage();
    private static final JavaClasses FUNCTION = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(file ->
                    isPackaged(Path.of(file.asURI().toString().replaceFirst(".*/(org/reslot/[^$.]*).*", "$1.java"))))
            .importPackages("org.reslot");
    private static final JavaClasses OFFENDER = new ClassFileImporter().importClasses(Offender.class);

    /** Calls, by their full name with the types of their parameters. */
    enum Forbidden {
        BINDING_BY_REFLECTION(
                "com\\.fasterxml\\.jackson\\..*\\.(readValues?(As)?|readerFor|convertValue|treeToValue|valueToTree"
                        + "|writeValue(As\\w+)?|writeObject(Field)?|writePOJO(Field)?|(put|add)POJO|pojoNode)\\(.*"),
        OTHER_REFLECTION("java\\.lang\\.reflect\\..*|java\\.lang\\.Class\\.(forName|getRecordComponents"
                + "|get(Declared)?(Method|Field|Constructor)s?)\\(.*"),
        LOOKUP_OF_A_PROVIDER("java\\.util\\.(ServiceLoader|ResourceBundle)\\..*|javax\\.xml\\..*Factory\\.new.*"),
        RANDOM_GENERATOR_BY_NAME(
                "java\\.util\\.random\\.(RandomGeneratorFactory\\..*|RandomGenerator.*\\.(of|getDefault)\\(.*)"),
        DEFAULT_TIME_ZONE("java\\.time\\.(ZoneId\\.systemDefault|Clock\\.systemDefaultZone"
                + "|(Local|Offset|Zoned|Year)\\w*\\.now)\\(\\)|java\\.util\\.TimeZone\\.getDefault\\(\\)"),
        DEFAULT_LOCALE_OR_CHARSET(
                "java\\.util\\.Locale\\.getDefault\\(.*|java\\.nio\\.charset\\.Charset\\.defaultCharset\\(\\)"
                        + "|java\\.lang\\.String\\.(toLowerCase|toUpperCase|getBytes)\\(\\)");

        private final String call;

        Forbidden(String call) {
            this.call = call;
        }

        List<String> in(JavaClasses classes) {
            return classes.stream()
                    .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                    .filter(access -> access.getTarget().getFullName().matches(call))
                    .map(JavaAccess::getDescription)
                    .toList();
        }
    }

    @ParameterizedTest
    @EnumSource
    void makesNoCallThatANativeImageCannotServe(Forbidden forbidden) {
        assertThat(forbidden.in(OFFENDER)).isNotEmpty();
        assertThat(forbidden.in(FUNCTION)).isEmpty();
    }

    /** Quarkus runs static initialisers in the build, so every process would share what they saw. */
    @Test
    void freezesNothingOfTheBuildMachineIntoTheImage() {
        assertThat(FUNCTION.contain(PlanFunction.class)).isTrue();
        assertThat(frozenInto(OFFENDER)).hasSize(2);
        assertThat(frozenInto(FUNCTION)).isEmpty();
    }

    @Test
    void includesEveryResource() throws IOException {
        var settings = new Properties();
        try (InputStream file =
                Files.newInputStream(Path.of("src/main/function/META-INF/microprofile-config.properties"))) {
            settings.load(file);
        }
        List<PathMatcher> included = Stream.of(settings.getProperty("quarkus.native.resources.includes")
                        .split(","))
                .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
                .toList();
        Path root = Path.of("src/main/resources");
        try (Stream<Path> files = Files.walk(root)) {
            assertThat(files.filter(Files::isRegularFile).map(root::relativize).filter(NativePitfallsTest::isPackaged))
                    .isNotEmpty()
                    .allMatch(file -> included.stream().anyMatch(glob -> glob.matches(file)));
        }
    }

    private static boolean isPackaged(Path source) {
        return LEFT_OUT.stream().noneMatch(glob -> glob.matches(source));
    }

    private static List<PathMatcher> leftOutOfThePackage() {
        try {
            String profile =
                    Files.readString(Path.of("pom.xml")).replaceFirst("(?s).*<id>function</id>(.*?)</profile>.*", "$1");
            return Pattern.compile("<exclude>(.*?)</exclude>")
                    .matcher(profile)
                    .results()
                    .map(exclude -> FileSystems.getDefault().getPathMatcher("glob:" + exclude.group(1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> frozenInto(JavaClasses classes) {
        String ofTheMoment =
                "java\\.(util|security)\\.\\w*Random\\.(<init>|getInstance).*|.*ThreadLocalRandom\\.current.*"
                        + "|java\\.lang\\.System\\.(getenv|getProperty|nanoTime|currentTimeMillis).*|java\\.time\\.\\w+\\.now.*"
                        + "|java\\.lang\\.Runtime\\..*|java\\.lang\\.Math\\.random.*|java\\.util\\.UUID\\.randomUUID.*"
                        + "|java\\.lang\\.Thread\\.<init>.*|java\\.util\\.concurrent\\.(Executors|\\w*Pool\\w*)\\..*"
                        + "|software\\.amazon\\..*\\.build\\(\\)";
        Deque<JavaCodeUnit> open = new ArrayDeque<>();
        classes.forEach(type -> type.getStaticInitializer().ifPresent(open::add));
        Set<JavaCodeUnit> seen = new HashSet<>(open);
        List<String> found = new ArrayList<>();
        while (!open.isEmpty()) {
            for (var call : open.pop().getCallsFromSelf()) {
                if (call.getTarget().getFullName().matches(ofTheMoment)) {
                    found.add(call.getDescription());
                } else if (call.getTargetOwner().getName().startsWith("org.reslot.")) {
                    call.getTarget().resolveMember().filter(seen::add).ifPresent(open::add);
                }
            }
        }
        return found;
    }

    static final class Offender {

        static final Random SHARED = new Random();
        static final long STARTED = now();

        static long now() {
            return System.nanoTime();
        }

        List<Object> slips(ObjectMapper json) throws IOException {
            return List.of(
                    json.readValue("{}", Offender.class),
                    Offender.class.getDeclaredFields(),
                    ServiceLoader.load(Runnable.class),
                    RandomGenerator.getDefault(),
                    ZoneId.systemDefault(),
                    Locale.getDefault());
        }
    }
}
