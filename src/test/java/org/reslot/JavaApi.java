package org.reslot;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.reslot.domain.Internal;

/** What a folder of compiled classes promises: all that is public and not marked {@link Internal}. */
public final class JavaApi {

    public static final Path TYPES = Path.of("config/promised-types.txt");
    public static final Path LEAKS = Path.of("config/released-leaks.txt");

    private static final String ROOT = "org.reslot.";

    private final JavaClasses classes;

    public JavaApi(Path folder) {
        classes = new ClassFileImporter().importPath(folder);
    }

    /** A checked-in list, without its comments. */
    public static List<String> listed(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    public Set<String> types() {
        Set<String> names = new TreeSet<>();
        classes.stream().filter(JavaApi::isPromised).forEach(type -> names.add(brief(type.getName())));
        return names;
    }

    /** Each promised signature that names one of Reslot's types without a promise, as "signature -> type". */
    public Set<String> leaks() {
        Set<String> leaks = new TreeSet<>();
        classes.stream().filter(JavaApi::isPromised).forEach(type -> {
            Stream<JavaType> above = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream());
            addLeaks(leaks, type.getName(), above.flatMap(one -> one.getAllInvolvedRawTypes().stream()));
            type.getMembers().stream()
                    .filter(JavaApi::isPromised)
                    .forEach(member -> addLeaks(leaks, member.getFullName(), member.getAllInvolvedRawTypes().stream()));
            type.getCodeUnits().stream()
                    .filter(JavaApi::isPromised)
                    .forEach(code -> addLeaks(leaks, code.getFullName(), code.getExceptionTypes().stream()));
        });
        return leaks;
    }

    private static void addLeaks(Set<String> leaks, String signature, Stream<JavaClass> named) {
        named.filter(type -> type.getName().startsWith(ROOT) && !isPromised(type))
                .forEach(type -> leaks.add(brief(signature + " -> " + type.getName())));
    }

    private static boolean isPromised(JavaClass type) {
        return isVisible(type)
                && !type.isAnnotatedWith(Internal.class)
                && !type.getPackage().isAnnotatedWith(Internal.class)
                && type.getEnclosingClass().map(JavaApi::isPromised).orElse(true);
    }

    private static boolean isPromised(JavaMember member) {
        return isVisible(member) && !member.isAnnotatedWith(Internal.class);
    }

    private static boolean isVisible(HasModifiers declared) {
        return declared.getModifiers().contains(JavaModifier.PUBLIC)
                || declared.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static String brief(String names) {
        return names.replace(ROOT, "");
    }
}
