package org.reslot.cli;

import java.time.Clock;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Snapshot;
import org.reslot.format.DateOrder;
import org.reslot.format.InputFiles;
import org.reslot.format.Parsed;
import org.reslot.format.ReadOptions;
import org.reslot.format.bookings.TerminalOverrides;
import picocli.CommandLine.Option;

/** The options of every command that reads a snapshot or a file of bookings. */
final class SnapshotOptions {

    private static final byte[] NO_TERMINAL = {'{', '}'};

    /**
     * A file that has been read.
     *
     * @param settings the file that its settings are in
     * @param terminal null unless the file held only bookings
     */
    record Input(Parsed<Snapshot> parsed, InputFile settings, InputFiles.@Nullable TerminalFile terminal) {}

    @Option(
            names = "--quota",
            paramLabel = "N",
            description = "Trucks that a window takes. With it, a sheet needs no terminal file.")
    private @Nullable Integer quota;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The terminal's zone, such as Europe/Berlin (default: the file's, or this computer's).")
    private @Nullable String timeZone;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description =
                    "The moment of planning, such as 08:10 or 2026-03-02T08:10+01:00 (default: the snapshot's, or the clock).")
    private @Nullable String now;

    @Option(names = "--terminal", paramLabel = "FILE", description = "Windows and settings for a file of bookings.")
    private @Nullable String terminal;

    @Option(
            names = "--column",
            paramLabel = "HEADING=FIELD",
            description = "Read a column as this field, such as Zone=time, or ignore it with Zone=. May be repeated.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "How to read 02/03/26 where the windows do not settle it.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Encoding of a file that is not Unicode or Windows-1252, such as GBK.")
    private @Nullable String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The worksheet, if several hold bookings.")
    private @Nullable String sheet;

    ReadOptions readOptions() {
        return new ReadOptions(now, dateOrder, encoding, sheet, Clock.systemUTC());
    }

    TerminalOverrides overrides() {
        return new TerminalOverrides(quota, timeZone, columns, ZoneId.systemDefault());
    }

    /** An empty one if none is named. */
    InputFile terminalFile(Streams streams) {
        return terminal == null ? new InputFile("reslot", NO_TERMINAL) : InputFile.read(terminal, streams);
    }

    /** Whether the file holds only bookings, and the options say enough of their terminal. */
    boolean readsBookings(InputFile file) {
        return terminal != null || (quota != null && file.parse(InputFiles::isSheet));
    }

    Parsed<Snapshot> snapshot(InputFile file, Streams streams) {
        return read(file, streams).parsed();
    }

    Input read(InputFile file, Streams streams) {
        ReadOptions options = readOptions();
        TerminalOverrides overrides = overrides();
        if (!readsBookings(file)) {
            return new Input(file.parse(bytes -> InputFiles.snapshot(bytes, options, overrides)), file, null);
        }
        InputFile source = terminalFile(streams);
        InputFiles.TerminalFile terminalFile = source.parse(bytes -> InputFiles.terminal(bytes, options, overrides));
        return new Input(file.parse(terminalFile::withBookings), source, terminalFile);
    }
}
