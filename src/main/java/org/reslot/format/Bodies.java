package org.reslot.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.reslot.domain.InputException;
import org.reslot.domain.Internal;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.SizeLimits;

/** Takes in bytes without ever holding more than {@link Limits#MAX_BYTES} of them. */
public final class Bodies {

    private Bodies() {}

    public static byte[] read(InputStream in) throws IOException {
        return bounded(in, "bytes");
    }

    public static boolean isGzip(byte[] body) {
        return EncodedText.startsWith(body, 0x1f, 0x8b);
    }

    public static byte[] gunzip(byte[] body) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body), 1 << 16)) {
            return bounded(in, "bytes once unzipped");
        } catch (IOException e) {
            throw new InputException(InputException.Kind.UNREADABLE, "", "is not gzip data, or is cut off or damaged");
        }
    }

    /** A file's content, whether or not it is zipped with gzip. */
    @Internal
    public static byte[] unzipped(byte[] file) {
        if (file.length > Limits.MAX_BYTES) {
            throw SizeLimits.exceeded("", Limits.MAX_BYTES, "bytes");
        }
        return isGzip(file) ? gunzip(file) : file;
    }

    private static byte[] bounded(InputStream in, String unit) throws IOException {
        byte[] bytes = in.readNBytes(Limits.MAX_BYTES);
        if (bytes.length == Limits.MAX_BYTES && in.read() >= 0) {
            throw SizeLimits.exceeded("", Limits.MAX_BYTES, unit);
        }
        return bytes;
    }
}
