package org.reslot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.reslot.domain.Warning;

/**
 * A command's standard streams. Text is UTF-8 whatever the locale.
 *
 * @param isTerminal whether a person reads the output
 */
record Streams(InputStream in, OutputStream out, PrintWriter err, boolean isTerminal) {

    /** Not {@code System.out}, which would hide a full disk. */
    static Streams system() {
        return new Streams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(System.err, true, UTF_8),
                isTerminal(1));
    }

    /** Java only knows whether input and output are both terminals, so the launcher or Linux says it if they can. */
    @SuppressWarnings("SystemConsoleNull") // from Java 22 on, a pipe may have a console too
    static boolean isTerminal(int descriptor) {
        String told = descriptor == 1 ? System.getProperty("reslot.terminal") : null;
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return Runtime.version().feature() < 22 && System.console() != null;
        }
    }

    PrintWriter outWriter() {
        return new PrintWriter(out, true, UTF_8);
    }

    void write(byte[] bytes) throws IOException {
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException e) {
            // A reader such as head may leave early.
            if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw new IOException("cannot write the output: " + e.getMessage(), e);
            }
        }
    }

    /** For output that has no place of its own for warnings. */
    void warn(List<Warning> warnings) {
        for (Warning warning : warnings) {
            err.println("warning: " + TextTable.placed(warning.path(), warning.message()));
        }
    }
}
