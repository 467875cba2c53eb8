import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.reslot.domain.Snapshot;
import org.reslot.format.InputFiles;
import org.reslot.format.JsonOutput;
import org.reslot.format.ReadOptions;
import org.reslot.format.Requests;

/** Times the way from bytes to a validated snapshot, and checks that all formats give the same one. */
public final class ReadRows {

    private static final int ROWS = 50_000;
    private static final int WARM_UPS = 3;
    private static final int RUNS = 5;

    public static void main(String[] args) throws IOException {
        System.out.println("format    MB  median ms  CPU ms  CPU per row, against a fifth of the rows");
        for (String format : List.of("JSON", "CSV", "xlsx", "xls", "ods", "HTML", "XML")) {
            Timing small = time(format, ROWS / 5);
            Timing large = time(format, ROWS);
            System.out.printf(Locale.ROOT, "%-6s %5.1f %10.0f %7.0f %5.2f%n",
                    format, large.bytes / 1e6, large.ms, large.cpuMs, large.cpuMs / (5 * small.cpuMs));
        }
    }

    private record Timing(int bytes, double ms, double cpuMs) {}

    private static Timing time(String format, int rows) throws IOException {
        Snapshot expected = table(new Bookings(rows).csv());
        if (expected.appointments().size() != rows) {
            throw new AssertionError("rows were lost");
        }
        return format.equals("JSON")
                ? time(format, JsonOutput.snapshot(expected), bytes -> Requests.snapshot(bytes, null).value(), expected)
                : time(format, file(format, new Bookings(rows)), ReadRows::table, expected);
    }

    private static byte[] file(String format, Bookings bookings) throws IOException {
        return switch (format) {
            case "xlsx" -> bookings.xlsx();
            case "xls" -> bookings.xls();
            case "ods" -> bookings.ods();
            case "HTML" -> bookings.html();
            case "XML" -> bookings.xmlSpreadsheet();
            default -> bookings.csv();
        };
    }

    private static Snapshot table(byte[] file) {
        return InputFiles.terminal(Bookings.TERMINAL, ReadOptions.NONE).withBookings(file).value();
    }

    private static Timing time(String format, byte[] file, Function<byte[], Snapshot> reader, Snapshot expected) {
        double[] ms = new double[RUNS];
        double[] cpuMs = new double[RUNS];
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (int run = -WARM_UPS; run < RUNS; run++) {
            long start = System.nanoTime();
            long cpuStart = threads.getCurrentThreadCpuTime();
            Snapshot snapshot = reader.apply(file);
            ms[Math.max(0, run)] = (System.nanoTime() - start) / 1e6;
            cpuMs[Math.max(0, run)] = (threads.getCurrentThreadCpuTime() - cpuStart) / 1e6;
            if (!snapshot.equals(expected)) {
                throw new AssertionError(format + " gave another snapshot");
            }
        }
        Arrays.sort(ms);
        Arrays.sort(cpuMs);
        return new Timing(file.length, ms[RUNS / 2], cpuMs[RUNS / 2]);
    }
}
