package org.reslot.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job store in a folder, one file for each key. A file gets its name only once all of it is on the disk. */
public final class FolderStore implements JobStore {
    static final String DRAFTS = JobKeys.JOBS + "_drafts/";
    static final String DRAFT_SUFFIX = ".draft";

    private final Path root;

    /** Makes the folder if need be, and fails at once if it cannot be written to. */
    public FolderStore(Path folder) throws IOException {
        root = folder.toAbsolutePath().normalize();
        Files.delete(newDraft());
    }

    @Override
    public boolean create(String key, byte[] content) {
        Path target = path(key);
        try {
            boolean created = !Files.exists(target) && write(target, content);
            // Also when the file was there: its writer may not have got this far yet.
            for (Path folder = target.getParent();
                    folder != null && folder.startsWith(root);
                    folder = folder.getParent()) {
                flushNames(folder);
            }
            return created;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public byte @Nullable [] read(String key) {
        try {
            return Files.readAllBytes(path(key));
        } catch (NoSuchFileException e) {
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<String> list(String folder) {
        try (Stream<Path> entries = Files.list(path(folder))) {
            return entries.map(path -> path.getFileName().toString()).sorted().toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes a file or an empty folder, if it is there. For what has expired: the key can then be written again. */
    public void remove(String key) {
        try {
            Files.deleteIfExists(path(key));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path path(String key) {
        Path path = root.resolve(key).normalize();
        if (!path.startsWith(root)) {
            throw new IllegalArgumentException("The key leaves the store's folder");
        }
        return path;
    }

    private boolean write(Path target, byte[] content) throws IOException {
        Path draft = newDraft();
        try {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            Files.createDirectories(target.getParent());
            name(draft, target);
            return true;
        } catch (FileAlreadyExistsException e) {
            if (Files.isRegularFile(target)) {
                return false;
            }
            throw e;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Only its owner can read a temporary file, which suits plates and names. */
    private Path newDraft() throws IOException {
        return Files.createTempFile(Files.createDirectories(path(DRAFTS)), null, DRAFT_SUFFIX);
    }

    /** A link, unlike a rename, fails if the name is taken, even by another process. */
    private void name(Path draft, Path target) throws IOException {
        try {
            Files.createLink(target, draft);
        } catch (FileAlreadyExistsException taken) {
            throw taken;
        } catch (UnsupportedOperationException | FileSystemException noLinksHere) {
            synchronized (this) {
                Files.move(draft, target);
            }
        }
    }

    private static void flushNames(Path folder) throws IOException {
        // Windows cannot open a folder, and journals its names anyway.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }
}
