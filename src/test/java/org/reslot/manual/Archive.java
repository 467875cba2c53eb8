package org.reslot.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip that infra/archive.sh built. */
public final class Archive {
    private Archive() {}

    static Path file() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target"))) {
            List<Path> archives = files.filter(
                            file -> file.getFileName().toString().matches("reslot-.*\\.zip"))
                    .toList();
            assertThat(archives).as("the archive of infra/archive.sh").hasSize(1);
            return archives.get(0);
        }
    }

    /** Returns the folder that holds the launchers. */
    public static Path unpackInto(Path folder) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(file()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    try (InputStream content = zip.getInputStream(entry)) {
                        Files.copy(content, file);
                    }
                    file.toFile().setExecutable((entry.getUnixMode() & 1) != 0);
                }
            }
        }
        return folder.resolve(file().getFileName().toString().replace(".zip", ""));
    }
}
