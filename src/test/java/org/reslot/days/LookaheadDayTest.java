package org.reslot.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reslot.days.DayClient.changes;
import static org.reslot.days.DayClient.eta;
import static org.reslot.days.DayClient.event;
import static org.reslot.days.DayClient.export;
import static org.reslot.days.DayClient.row;

import org.junit.jupiter.api.Test;

class LookaheadDayTest extends OnALiveDay {

    @Test
    void aTruckOnStandbyGetsTheSlotThatComesFree() {
        putOnStandby("1101");

        assertThat(changes(desk.at("08:00"))).isEmpty();
        assertThat(changes(desk.events(event("CANCEL", "B")))).contains("A null>W9 TERMINAL_ROOM_FREED");
    }

    @Test
    void itGetsTheNextBestOnceTheOthersHaveConfirmed() {
        putOnStandby("1101");

        assertThat(changes(desk.events(event("CONFIRM", "B")))).containsExactly("A null>W11 TERMINAL_ROOM_FREED");
    }

    @Test
    void itHearsOnceThatThereIsNoWindow() {
        putOnStandby("11");

        assertThat(changes(desk.events(event("CONFIRM", "B")))).containsExactly("A null>null HAULIER_LATE_QUOTA_FULL");
        assertThat(changes(desk.at("08:45"))).isEmpty();
    }

    @Test
    void aBorderlineDelayMovesNobodyUntilItGrows() {
        open("131");

        assertThat(changes(desk.events(eta("A", "09:05")))).isEmpty();
        assertThat(changes(desk.at("08:55", eta("A", "09:15")))).containsExactly("A W8>W9 HAULIER_LATE");
    }

    private void putOnStandby(String quotas) {
        open(quotas);
        assertThat(changes(desk.events(eta("A", "09:20")))).containsExactly("A W8>null HAULIER_STANDBY");
    }

    private void open(String quotas) {
        desk.put(export(quotas, row("A", "W8"), row("B", "W9"))
                .replace(
                        "'rules': {",
                        "'rules': {'lookahead': {'etaError': 0.1, 'keepWithinIfRoom': 3, 'standbyCost': 25}, "));
    }
}
