package org.reslot.format;

import java.time.OffsetDateTime;
import java.util.List;
import org.reslot.domain.Choice;
import org.reslot.domain.InputException;
import org.reslot.domain.Snapshot;
import org.reslot.format.json.Fields;
import org.reslot.format.json.JsonTree;
import org.reslot.format.snapshot.ChoicesReader;
import org.reslot.format.snapshot.SnapshotReader;
import org.reslot.format.snapshot.TerminalSetup;
import org.reslot.format.table.FileKinds;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.EncodedText;
import org.reslot.format.text.Findings;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.time.Times;

/** Reads the files that a command names. Each call reads one file, so a refusal is about that file. */
public final class InputFiles {

    /** A terminal without faults, for one file of bookings. */
    public static final class TerminalFile {

        private final TerminalSetup terminal;

        private TerminalFile(TerminalSetup terminal) {
            this.terminal = terminal;
        }

        public Parsed<Snapshot> withBookings(byte[] file) {
            return terminal.findings().accept(SnapshotReader.withBookings(terminal, file, terminal.sheetOptions(), ""));
        }
    }

    private InputFiles() {}

    public static Parsed<Snapshot> snapshot(byte[] file, ReadOptions options) {
        Fields document = document(
                file, options, "is not JSON; a CSV or xlsx file of bookings needs --terminal FILE for the windows");
        return document.findings().accept(SnapshotReader.read(document, options));
    }

    public static TerminalFile terminal(byte[] file, ReadOptions options) {
        return new TerminalFile(TerminalSetup.readAlone(
                document(file, options, "is not JSON, which a terminal file must be"), options));
    }

    /** A snapshot and its assignments in one file, as the HTTP route takes them. */
    public static Parsed<EvaluationRequest> evaluation(byte[] file, ReadOptions options) {
        Fields document = document(file, options, "is not JSON; after a file of bookings, name a file of assignments");
        if (!document.has("snapshot") && (document.has("windows") || document.has("windowPattern"))) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    "",
                    "is a snapshot alone; name a plan or a list of assignments after it");
        }
        return Requests.evaluation(document, options);
    }

    /** The assignments of a plan, or a bare list of them. A plan's {@code now} holds if the snapshot has none. */
    public static Parsed<EvaluationRequest> assignments(byte[] file, Snapshot snapshot) {
        Findings findings = new Findings();
        Object root = JsonTree.parse(Bodies.unzipped(file), null, findings);
        List<Fields> entries;
        OffsetDateTime now = snapshot.now();
        if (root instanceof List<?> list) {
            entries = Fields.objects(list, "", findings);
        } else {
            Fields plan = Fields.ofDocument(root, findings).require("assignments");
            entries = plan.objects("assignments", SizeLimits.MAX_APPOINTMENTS);
            now = now != null ? now : plan.parse("now", new Times(snapshot.timeZone(), null, false)::instant);
        }
        List<Choice> choices = new ChoicesReader(snapshot, findings).choices(entries);
        return findings.accept(new EvaluationRequest(snapshot.withNow(now), choices));
    }

    private static Fields document(byte[] file, ReadOptions options, String ifTable) {
        byte[] bytes = Bodies.unzipped(file);
        if (!FileKinds.looksLikeJson(bytes) && FileKinds.looksLikeTable(bytes)) {
            throw new InputException(InputException.Kind.UNREADABLE, "", ifTable);
        }
        Findings findings = new Findings();
        String encoding = options.encoding();
        try {
            Object root = JsonTree.parse(bytes, encoding == null ? null : EncodedText.charsetNamed(encoding), findings);
            return Fields.ofDocument(root, findings);
        } catch (BadValue e) {
            throw new InputException(InputException.Kind.INVALID, "--encoding", e.reason());
        }
    }
}
