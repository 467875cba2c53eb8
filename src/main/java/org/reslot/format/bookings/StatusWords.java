package org.reslot.format.bookings;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;

/** What booking systems call each status. Navis N4 keeps a LATE appointment usable, and an EXPIRED one not. */
final class StatusWords {

    private static final Map<String, Appointment.Status> WORDS = new HashMap<>();

    private static final Pattern QUALIFIER =
            Pattern.compile("(?i) ?[(（:] ?| [-–/] | (?:by|durch|vom|door|por|pel[ao]|przez) ");

    static {
        add(Appointment.Status.BOOKED, """
                created, scheduled, open, late, new, active, planned, pending, reserved, requested, expected, approved, accepted,
                valid, ok, on time, delayed, early, running late, en route, on the way, in transit, ready, ready for check in,
                unconfirmed, not arrived, gebucht, geplant, offen, angemeldet, avisiert, reserviert, verspätet, unterwegs, aktiv,
                geboekt, gepland, aangemeld, gereserveerd, vertraagd, onderweg, reservado, reservada, programado, programada,
                pendiente, retrasado, retrasada, en ruta, activa, activo, agendado, agendada, pendente, atrasado, atrasada,
                zarezerwowana, zarezerwowany, zarezerwowane, zaplanowana, zaplanowany, awizowany, oczekuje, opóźniony, nowa,
                pre-advised, rescheduled, rebooked, amended, modified, listed, assigned, submitted, issued, due, arriving,
                not yet arrived, awaiting arrival, vorgemeldet, vorangemeldet, umgebucht, verschoben, erwartet, pünktlich, neu,
                freigegeben, ingepland, goedgekeurd, voorgemeld, verwacht, te laat, aprobada, aprobado, vigente, en camino,
                asignada, reprogramada, demorado, aprovado, aprovada, em trânsito, a caminho, reagendado, aguardando, zatwierdzona,
                zatwierdzony, w drodze, awizowana, aktywna, oczekująca, spóźniony, 待进场, 待进港, 未到达, 已审核, 在途, 迟到,
                已预约, 预约成功, 待到达, 已預約, 延误, 有效""");
        add(Appointment.Status.CONFIRMED, """
                reconfirmed, bestätigt, bevestigd, confirmado, confirmada, potwierdzona, potwierdzony, potwierdzone, 已确认, 已確認""");
        add(Appointment.Status.ARRIVED, """
                used, used late, gate in, gated in, in gate, completed, complete, closed, checked in, check in, checked out, gate out,
                gated out, out gate, at gate, on site, in yard, in terminal, in progress, departed, done, finished, fulfilled,
                served, serviced, arrived late, arrived early, angekommen, eingetroffen, eingecheckt, abgefertigt, erledigt,
                abgeschlossen, aangekomen, gearriveerd, afgehandeld, voltooid, gereed, llegado, llegada, llegó, atendido, atendida,
                completado, completada, finalizado, finalizada, en terminal, chegou, concluído, concluída, realizado, realizada,
                ingated, outgated, at terminal, used early, processed, im Terminal, eingefahren, ausgefahren, binnen, ingecheckt,
                ingresado, ingresada, cumplida, no pátio, no terminal, em atendimento, obsłużony, obsłużona, 已入场, 已离场,
                przybył, na terminalu, zrealizowana, zrealizowany, zakończona, zakończony, 已到达, 已到港, 已进场, 已进港, 已出场, 已完成""");
        add(Appointment.Status.CANCELLED, """
                cancellation, canx, cncl, auto-cancelled, late cancel, late cancellation, annulliert, annulé, rezygnacja, 已撤销,
                cancel, canceled, cxl, void, voided, deleted, withdrawn, rejected, declined, revoked, storniert, storno, abgesagt,
                abgelehnt, gelöscht, geannuleerd, vervallen, afgewezen, afgezegd, cancelado, cancelada, anulado, anulada, rechazado,
                rechazada, rejeitado, anulowana, anulowany, anulowane, anulowano, odwołana, odrzucona, 已取消, 取消, 作废, 已作废""");
        add(Appointment.Status.NO_SHOW, """
                not shown, failed to show, failed to arrive, did not arrive, nicht gekommen, verpasst, gemist, no asistió,
                faltou, niezrealizowana, 已失效,
                expired, missed, did not show, nicht erschienen, verfallen, abgelaufen, niet verschenen, niet gekomen, verlopen,
                no presentado, no presentada, no se presentó, ausente, caducada, vencida, não compareceu, expirado, expirada,
                nieobecny, nie stawił się, wygasła, 爽约, 违约, 已过期, 过期""");
    }

    private StatusWords() {}

    private static void add(Appointment.Status status, String words) {
        WORDS.put(Text.key(status.name()), status);
        for (String word : words.split(",", -1)) {
            WORDS.put(Text.plainKey(word), status);
            WORDS.put(Text.plainKey(Text.withUmlautsSpelledOut(word)), status);
        }
    }

    /** The terminal's own word for a status or a usual one; null for any other. */
    static Appointment.@Nullable Status of(String text, SheetOptions options) {
        Appointment.Status own = options.statuses().get(SheetOptions.key(text));
        if (own != null) {
            return own;
        }
        String key = Text.plainKey(text);
        return key.startsWith("cancelledby") || key.startsWith("canceledby")
                ? Appointment.Status.CANCELLED
                : WORDS.containsKey(key) ? WORDS.get(key) : qualified(text);
    }

    /** A status with who or why after it. One that is followed by another, as in "Cancel - pending", is unknown. */
    private static Appointment.@Nullable Status qualified(String text) {
        String[] parts = text.length() > SizeLimits.MAX_NAME ? new String[0] : QUALIFIER.split(text, 2);
        if (parts.length < 2) {
            return null;
        }
        Appointment.Status status = WORDS.get(Text.plainKey(parts[0]));
        boolean isContradicted = Stream.concat(Stream.of(Text.plainKey(parts[1])), Headings.words(parts[1]).stream())
                .filter(word -> !word.equals("late") && !word.equals("early"))
                .map(WORDS::get)
                .anyMatch(other -> other != null && (other != status || other.isReleased()));
        return isContradicted ? null : status;
    }
}
