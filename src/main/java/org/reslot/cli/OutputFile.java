package org.reslot.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;

/** A file that an option names. It is replaced whole or not at all, since it may be the run's own input. */
record OutputFile(String option, String name) {

    /** Refuses a name that cannot be written, before any work is done. */
    OutputFile {
        Path folder = Path.of(name).toAbsolutePath().getParent();
        if (name.equals("-") || folder == null || !Files.isDirectory(folder) || Files.isDirectory(Path.of(name))) {
            throw new InputException(
                    InputException.Kind.INVALID, option, '"' + name + "\" is not a file in a folder that exists");
        }
    }

    static @Nullable OutputFile of(String option, @Nullable String name) {
        return name == null ? null : new OutputFile(option, name);
    }

    InputException refusal(String cause) {
        return new InputException(InputException.Kind.INVALID, option, cause);
    }

    void write(byte[] bytes) throws IOException {
        Path path = Path.of(name);
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                Files.write(path, bytes);
            } else {
                replace(Files.exists(path) ? path.toRealPath() : path, bytes);
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + TextTable.printable(name) + ": " + e, e);
        }
    }

    private static void replace(Path path, byte[] bytes) throws IOException {
        Path draft = path.resolveSibling(
                "." + path.getFileName() + "." + ProcessHandle.current().pid());
        try {
            if (Files.exists(path)) {
                Files.copy(path, draft, StandardCopyOption.COPY_ATTRIBUTES); // keeps who may read it
            }
            Files.write(draft, bytes);
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
