package org.reslot.lambda.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Follows calls from Reslot's code into its libraries, more generously than native-image does: every method of a class
 * that is ever constructed counts as called. It stops at libraries that a Quarkus extension already fits to native.
 */
public final class ReachableCode {

    private static final Pattern FITTED_BY_QUARKUS = Pattern.compile(
            "(io/quarkus|io/quarkiverse|io/smallrye|jakarta|org/jboss|software/amazon|com/fasterxml/jackson)/.*");

    private record Method(String owner, MethodNode code) {}

    private final Map<String, byte[]> classFiles = new HashMap<>();
    private final Map<String, ClassNode> reached = new HashMap<>();
    private final Set<MethodNode> seen = new HashSet<>();
    private final Deque<Method> open = new ArrayDeque<>();
    private final Set<String> missingClasses = new TreeSet<>();
    private final Set<String> calls = new TreeSet<>();

    public ReachableCode(List<Path> jars) throws IOException {
        for (Path jar : jars) {
            readClasses(jar);
        }
        classFiles.keySet().stream()
                .filter(name -> name.startsWith("org/reslot/") && !name.matches(".*_(Bean|Observer|ClientProxy).*"))
                .forEach(this::construct);
        while (!open.isEmpty()) {
            Method method = open.pop();
            method.code().instructions.forEach(instruction -> follow(method, instruction));
        }
    }

    /** Quarkus links at build time, so each of these would stop the build. */
    public Set<String> missingClasses() {
        return missingClasses;
    }

    /** Each as "owner.method -> owner.method". */
    public Set<String> calls() {
        return calls;
    }

    private void readClasses(Path jar) throws IOException {
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.endsWith(".class") && !FITTED_BY_QUARKUS.matcher(name).matches()) {
                    try (InputStream content = zip.getInputStream(entry)) {
                        classFiles.put(name.substring(0, name.length() - ".class".length()), content.readAllBytes());
                    }
                }
            }
        }
    }

    private void follow(Method from, AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            call(from, call.owner, call.name, call.desc);
        } else if (instruction instanceof FieldInsnNode field) {
            reach(field.owner);
        } else if (instruction instanceof TypeInsnNode type) {
            reach(type.desc);
        } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
            for (Object argument : lambda.bsmArgs) {
                if (argument instanceof Handle target && target.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
                    call(from, target.getOwner(), target.getName(), target.getDesc());
                }
            }
        }
    }

    private void call(Method from, String owner, String name, String descriptor) {
        calls.add(from.owner() + "." + from.code().name + " -> " + owner + "." + name);
        if (name.equals("<init>")) {
            construct(owner);
        }
        enter(owner, name, descriptor);
    }

    private void enter(String owner, String name, String descriptor) {
        ClassNode type = reach(owner);
        if (type != null) {
            type.methods.stream()
                    .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                    .findFirst()
                    .ifPresentOrElse(method -> add(type, method), () -> {
                        enter(type.superName, name, descriptor);
                        type.interfaces.forEach(parent -> enter(parent, name, descriptor));
                    });
        }
    }

    private void construct(String name) {
        ClassNode type = reach(name);
        if (type != null) {
            type.methods.forEach(method -> add(type, method));
        }
    }

    /** The class, or null if its code is not followed. */
    private ClassNode reach(String name) {
        if (reached.containsKey(name)) {
            return reached.get(name);
        }
        reached.put(name, null);
        byte[] file = classFiles.get(name);
        if (file == null) {
            boolean known = name.startsWith("[")
                    || FITTED_BY_QUARKUS.matcher(name).matches()
                    || ClassLoader.getPlatformClassLoader().getResource(name + ".class") != null;
            if (!known) {
                missingClasses.add(name);
            }
            return null;
        }
        var type = new ClassNode();
        new ClassReader(file).accept(type, ClassReader.SKIP_DEBUG);
        reached.put(name, type);
        reach(type.superName);
        type.interfaces.forEach(this::reach);
        type.methods.stream().filter(method -> method.name.equals("<clinit>")).forEach(method -> add(type, method));
        return type;
    }

    private void add(ClassNode type, MethodNode method) {
        if (seen.add(method)) {
            open.add(new Method(type.name, method));
        }
    }
}
