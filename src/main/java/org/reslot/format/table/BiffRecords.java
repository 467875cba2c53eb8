package org.reslot.format.table;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Steps through the records of an .xls stream, as [MS-XLS] describes them. A long one goes on in further records. */
final class BiffRecords {

    private static final int CONTINUE = 0x3c;
    private static final int HEADER_BYTES = 4;
    private static final int WIDE = 1;
    private static final int HAS_PHONETICS = 4;
    private static final int HAS_RUNS = 8;

    private final ByteBuffer stream;
    private int start;
    private int position;
    private int end;

    BiffRecords(byte[] bytes) {
        stream = CompoundFile.wrap(bytes);
    }

    /** Moves to the next record, and returns its type; -1 after the last. */
    int next() {
        if (end + HEADER_BYTES > stream.limit()) {
            return -1;
        }
        start = end;
        position = start + HEADER_BYTES;
        end = position + Short.toUnsignedInt(stream.getShort(start + 2));
        return Short.toUnsignedInt(stream.getShort(start));
    }

    /** Where this record begins in the stream. */
    int offset() {
        return start;
    }

    int remaining() {
        return end - position;
    }

    boolean goesOn() {
        return remaining() > 0 || (end + HEADER_BYTES <= stream.limit() && stream.getShort(end) == CONTINUE);
    }

    int oneByte() {
        while (remaining() == 0) {
            if (next() != CONTINUE) {
                throw SheetFile.damaged();
            }
        }
        return Byte.toUnsignedInt(stream.get(position++));
    }

    int twoBytes() {
        return oneByte() | (oneByte() << 8);
    }

    int fourBytes() {
        return twoBytes() | (twoBytes() << 16);
    }

    long eightBytes() {
        return Integer.toUnsignedLong(fourBytes()) | ((long) fourBytes() << 32);
    }

    void skip(long bytes) {
        for (long i = 0; i < bytes; i++) {
            oneByte();
        }
    }

    /** A text of Excel 97 or later. Each record that it runs on into says anew how wide its characters are. */
    String unicode(int length) {
        int flags = length == 0 && !goesOn() ? 0 : oneByte();
        long extras = (flags & HAS_RUNS) == 0 ? 0 : 4L * twoBytes();
        extras += (flags & HAS_PHONETICS) == 0 ? 0 : fourBytes();
        char[] text = new char[length];
        for (int i = 0; i < length; i++) {
            flags = remaining() == 0 ? oneByte() : flags;
            text[i] = (char) ((flags & WIDE) == 0 ? oneByte() : twoBytes());
        }
        skip(extras);
        return new String(text);
    }

    /** A text of Excel 95 or earlier. */
    String bytes(int length, Charset codePage) {
        byte[] text = new byte[length];
        for (int i = 0; i < length; i++) {
            text[i] = (byte) oneByte();
        }
        return new String(text, codePage);
    }
}
