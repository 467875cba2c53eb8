package org.reslot.format.log;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.reslot.domain.InputException;
import org.reslot.format.Bodies;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.SizeLimits;

/** A log's bytes, unzipped if need be, which can be read again from the start. One reading is open at a time. */
public final class LogFile implements AutoCloseable {

    /** Opens the stored bytes anew. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private static final long MAX_BYTES = 1L << 30;
    private static final int MAX_HELD_BYTES = 160 << 20;
    private static final int HEAD_BYTES = 1 << 20;
    private static final int BUFFER_BYTES = 1 << 16;

    private final Source source;
    private InputStream current = InputStream.nullInputStream();

    public LogFile(Source source) {
        this.source = source;
    }

    public static LogFile of(byte[] bytes) {
        return new LogFile(() -> new ByteArrayInputStream(bytes));
    }

    InputStream stream() {
        close();
        try {
            current = new BufferedInputStream(source.open(), BUFFER_BYTES);
            current.mark(2);
            boolean isGzip = Bodies.isGzip(current.readNBytes(2));
            current.reset();
            current = new Bounded(isGzip ? new GZIPInputStream(current, BUFFER_BYTES) : current);
            return current;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    byte[] whole() {
        try {
            byte[] bytes = stream().readNBytes(MAX_HELD_BYTES + 1);
            if (bytes.length > MAX_HELD_BYTES) {
                throw SizeLimits.exceeded("", MAX_HELD_BYTES, "bytes in a file that is not CSV or JSON");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The first lines, and later ones that are not ASCII: a name with an accent may first appear months on. */
    byte[] sample() {
        try {
            InputStream in = stream();
            byte[] head = in.readNBytes(HEAD_BYTES);
            if (head.length < HEAD_BYTES) {
                return head;
            }
            EncodedText marked = EncodedText.marked(head);
            if (marked != null && !marked.isUtf8()) {
                // The cut may split a pair of surrogates.
                return marked.isValid() ? head : Arrays.copyOf(head, HEAD_BYTES - 2);
            }
            return withForeignLines(head, in);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static byte[] withForeignLines(byte[] head, InputStream rest) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        byte[] line = new byte[BUFFER_BYTES];
        int length = 0;
        boolean isForeign = false;
        for (byte[] chunk = head;
                chunk.length > 0 && sample.size() < 2 * HEAD_BYTES;
                chunk = rest.readNBytes(BUFFER_BYTES)) {
            for (byte next : chunk) {
                line[length++] = next;
                isForeign |= next < 0;
                if (next == '\n' || next == '\r' || length == line.length) {
                    sample.write(line, 0, isForeign || sample.size() < HEAD_BYTES ? length : 0);
                    length = 0;
                    isForeign = false;
                }
            }
        }
        return sample.toByteArray();
    }

    @Override
    public void close() {
        try {
            current.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static InputException unreadable(IOException failure) {
        return new InputException(
                InputException.Kind.UNREADABLE, "", "is cut off, damaged or cannot be read: " + failure.getMessage());
    }

    /** A parser would take a failure of the stream for a fault in the text, so that is reported here. */
    private static final class Bounded extends FilterInputStream {
        private long bytes;

        Bounded(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            try {
                int count = super.read(buffer, offset, length);
                bytes += count;
                if (bytes > MAX_BYTES) {
                    throw SizeLimits.exceeded("", MAX_BYTES, "bytes");
                }
                return count;
            } catch (IOException e) {
                throw unreadable(e);
            }
        }
    }
}
