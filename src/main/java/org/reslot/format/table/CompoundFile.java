package org.reslot.format.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reslot.format.text.EncodedText;

/** Takes a stream out of the container that Office used before 2007, as [MS-CFB] describes it. */
final class CompoundFile {

    private static final int HEADER_TABLE_ENTRIES = 109;
    private static final int ENTRY_BYTES = 128;
    private static final int STREAM = 2;
    private static final int SMALL_SECTOR = 64;
    private static final int SMALL_STREAM = 4096;

    private final byte[] bytes;
    private final ByteBuffer file;
    private final int sectorBytes;
    private final ByteBuffer sectorTable;
    private final byte[] directoryBytes;
    private final ByteBuffer directory;

    /** A damaged file throws an {@link IndexOutOfBoundsException}, here or later, or is refused. */
    CompoundFile(byte[] bytes) {
        this.bytes = bytes;
        file = wrap(bytes);
        int shift = file.getShort(30);
        int tableSectors = file.getInt(44);
        if ((shift != 9 && shift != 12) || tableSectors < 0 || tableSectors > bytes.length >> shift) {
            throw SheetFile.damaged();
        }
        sectorBytes = 1 << shift;
        sectorTable = sectorTable(tableSectors);
        directoryBytes = chain(file.getInt(48));
        directory = wrap(directoryBytes);
    }

    static boolean isOne(byte[] file) {
        return EncodedText.startsWith(file, 0xd0, 0xcf, 0x11, 0xe0);
    }

    static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The header lists the table's first sectors. Further lists each end with the place of the next. */
    private ByteBuffer sectorTable(int sectors) {
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        int position = 76;
        int left = HEADER_TABLE_ENTRIES;
        for (int i = 0; i < sectors; i++, left--, position += Integer.BYTES) {
            if (left == 0) {
                position = (file.getInt(i == HEADER_TABLE_ENTRIES ? 68 : position) + 1) * sectorBytes;
                left = sectorBytes / Integer.BYTES - 1;
            }
            table.write(bytes, (file.getInt(position) + 1) * sectorBytes, sectorBytes);
        }
        return wrap(table.toByteArray());
    }

    /** The stream of that name in the top folder, where an embedded workbook's is not; null if there is none. */
    byte @Nullable [] stream(String name) {
        Deque<Integer> open = new ArrayDeque<>(List.of(directory.getInt(76)));
        for (int left = directory.limit() / ENTRY_BYTES; left > 0 && !open.isEmpty(); left--) {
            int entry = open.pop() * ENTRY_BYTES;
            int nameBytes = Math.min(62, Math.max(0, directory.getShort(entry + 64) - 2));
            if (directory.get(entry + 66) == STREAM
                    && new String(directoryBytes, entry, nameBytes, UTF_16LE).equalsIgnoreCase(name)) {
                return content(directory.getInt(entry + 116), directory.getInt(entry + 120));
            }
            IntStream.of(directory.getInt(entry + 68), directory.getInt(entry + 72))
                    .filter(sibling -> sibling >= 0)
                    .forEach(open::push);
        }
        return null;
    }

    private byte[] content(int first, int size) {
        byte[] sectors = size >= SMALL_STREAM
                ? chain(first)
                : chain(first, wrap(chain(file.getInt(60))), chain(directory.getInt(116)), 0, SMALL_SECTOR);
        if (size < 0 || size > sectors.length) {
            throw SheetFile.damaged();
        }
        return Arrays.copyOf(sectors, size);
    }

    private byte[] chain(int first) {
        return chain(first, sectorTable, bytes, sectorBytes, sectorBytes);
    }

    private static byte[] chain(int first, ByteBuffer next, byte[] source, int offset, int sectorBytes) {
        ByteArrayOutputStream chain = new ByteArrayOutputStream();
        for (int sector = first; sector >= 0; sector = next.getInt(sector * Integer.BYTES)) {
            int start = offset + sector * sectorBytes;
            // A chain that is longer than its source runs in a circle.
            if (start >= source.length || chain.size() > source.length) {
                throw SheetFile.damaged();
            }
            chain.write(source, start, Math.min(sectorBytes, source.length - start));
        }
        return chain.toByteArray();
    }
}
