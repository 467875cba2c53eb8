package org.reslot.format.bookings;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.format.text.Text;

/** What booking systems call each status. Navis N4 keeps a LATE appointment usable, and an EXPIRED one not. */
final class StatusWords {

    private static final Map<String, Appointment.Status> WORDS = new HashMap<>();

    static {
        add(Appointment.Status.BOOKED, """
                created, scheduled, open, late, new, active, planned, pending, reserved, requested, expected, approved, accepted,
                valid, ok, on time, delayed, early, running late, en route, on the way, in transit, ready, ready for check in,
                unconfirmed, not arrived, gebucht, geplant, offen, angemeldet, avisiert, reserviert, verspätet, unterwegs, aktiv,
                geboekt, gepland, aangemeld, gereserveerd, vertraagd, onderweg, reservado, reservada, programado, programada,
                pendiente, retrasado, retrasada, en ruta, activa, activo, agendado, agendada, pendente, atrasado, atrasada,
                zarezerwowana, zarezerwowany, zarezerwowane, zaplanowana, zaplanowany, awizowany, oczekuje, opóźniony, nowa,
                已预约, 预约成功, 待到达, 已預約, 延误, 有效""");
        add(Appointment.Status.CONFIRMED, """
                reconfirmed, bestätigt, bevestigd, confirmado, confirmada, potwierdzona, potwierdzony, potwierdzone, 已确认, 已確認""");
        add(Appointment.Status.ARRIVED, """
                used, used late, gate in, gated in, in gate, completed, complete, closed, checked in, check in, checked out, gate out,
                gated out, out gate, at gate, on site, in yard, in terminal, in progress, departed, done, finished, fulfilled,
                served, serviced, arrived late, arrived early, angekommen, eingetroffen, eingecheckt, abgefertigt, erledigt,
                abgeschlossen, aangekomen, gearriveerd, afgehandeld, voltooid, gereed, llegado, llegada, llegó, atendido, atendida,
                completado, completada, finalizado, finalizada, en terminal, chegou, concluído, concluída, realizado, realizada,
                przybył, na terminalu, zrealizowana, zrealizowany, zakończona, zakończony, 已到达, 已到港, 已进场, 已进港, 已出场, 已完成""");
        add(Appointment.Status.CANCELLED, """
                cancel, canceled, cxl, void, voided, deleted, withdrawn, rejected, declined, revoked, storniert, storno, abgesagt,
                abgelehnt, gelöscht, geannuleerd, vervallen, afgewezen, afgezegd, cancelado, cancelada, anulado, anulada, rechazado,
                rechazada, rejeitado, anulowana, anulowany, anulowane, anulowano, odwołana, odrzucona, 已取消, 取消, 作废, 已作废""");
        add(Appointment.Status.NO_SHOW, """
                expired, missed, did not show, nicht erschienen, verfallen, abgelaufen, niet verschenen, niet gekomen, verlopen,
                no presentado, no presentada, no se presentó, ausente, caducada, vencida, não compareceu, expirado, expirada,
                nieobecny, nie stawił się, wygasła, 爽约, 违约, 已过期, 过期""");
    }

    private StatusWords() {}

    private static void add(Appointment.Status status, String words) {
        WORDS.put(Text.key(status.name()), status);
        for (String word : words.split(",", -1)) {
            WORDS.put(Text.plainKey(word), status);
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
                : WORDS.get(key);
    }
}
