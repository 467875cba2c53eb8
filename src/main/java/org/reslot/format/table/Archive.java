package org.reslot.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.reslot.format.text.SizeLimits;

/** The parts of a zipped workbook, within a limit on what they unzip to. It is in memory, so nothing needs closing. */
final class Archive {

    private static final int MAX_PARTS = 5_000;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new LinkedHashMap<>();
    /** How far each part has been read, since reading one again does not make the file larger. */
    private final Map<String, Long> sizes = new HashMap<>();

    private final int room;
    private long bytes;

    /** @param room how many times the usual limits on size it may take */
    Archive(byte[] file, int room) {
        this.room = room;
        if (directoryEntries(file) > MAX_PARTS) {
            throw SizeLimits.exceeded("", MAX_PARTS, "parts");
        }
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                    .get();
        } catch (IOException | RuntimeException e) {
            throw SheetFile.damaged();
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.putIfAbsent(key(entry.getName()), entry);
        }
    }

    private static int directoryEntries(byte[] file) {
        int count = 0;
        for (int i = 0; i + 3 < file.length; i++) {
            count += file[i] == 'P' && file[i + 1] == 'K' && file[i + 2] == 1 && file[i + 3] == 2 ? 1 : 0;
        }
        return count;
    }

    /** Writers differ in case and in their slashes. */
    static String key(String name) {
        String plain = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        return plain.startsWith("/") ? plain.substring(1) : plain;
    }

    int room() {
        return room;
    }

    long maxBytes() {
        return (long) room * SizeLimits.MAX_WORKBOOK_BYTES;
    }

    List<String> names() {
        return parts.values().stream().map(ZipArchiveEntry::getName).toList();
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    XmlCursor xml(String name) {
        return new XmlCursor(open(name));
    }

    /** Whether a part holds a word in ASCII, which is far quicker to learn than parsing it. */
    boolean mentions(String name, String word) {
        try (InputStream in = open(name)) {
            String carried = "";
            for (byte[] chunk = in.readNBytes(1 << 16); chunk.length > 0; chunk = in.readNBytes(1 << 16)) {
                String text = carried + new String(chunk, ISO_8859_1);
                if (text.contains(word)) {
                    return true;
                }
                carried = text.substring(Math.max(0, text.length() - word.length()));
            }
            return false;
        } catch (IOException e) {
            throw SheetFile.damaged();
        }
    }

    InputStream open(String name) {
        String key = key(name);
        ZipArchiveEntry entry = parts.get(key);
        if (entry == null || (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED)) {
            throw SheetFile.damaged();
        }
        try {
            return new Counted(key, zip.getInputStream(entry));
        } catch (IOException | RuntimeException e) {
            throw SheetFile.damaged();
        }
    }

    private final class Counted extends FilterInputStream {

        private final String key;
        private long position;

        Counted(String key, InputStream in) {
            super(in);
            this.key = key;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            position += Math.max(0, count);
            bytes += Math.max(0, position - sizes.getOrDefault(key, 0L));
            sizes.merge(key, position, Math::max);
            if (bytes > maxBytes()) {
                throw SizeLimits.exceeded("", maxBytes(), "bytes once unzipped");
            }
            return count;
        }
    }
}
