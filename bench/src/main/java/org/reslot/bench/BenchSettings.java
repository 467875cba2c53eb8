package org.reslot.bench;

import java.util.List;
import org.reslot.bench.race.Case;
import org.reslot.bench.race.Contender;

/**
 * What a run was asked for.
 *
 * @param cases smallest first
 * @param peerCap a peer's time, as a multiple of the case's limit
 * @param quick whether the race prints only its first table
 */
record BenchSettings(
        List<Case> cases,
        List<Contender> contenders,
        int seeds,
        double peerCap,
        double peerSeconds,
        double warmUpSeconds,
        boolean quick) {}
