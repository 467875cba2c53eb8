package org.reslot.model;

import org.jspecify.annotations.Nullable;

/**
 * One step of a gate whose trucks take whichever lane is free. With X trucks at the gate or arriving, c lanes and room
 * to serve M, the lanes' busy share r solves (c + M) r + k r^p / (1 - r) = X, where p = sqrt(2 (c + 1)) (Sakasegawa).
 *
 * <p>That has no closed form, so r is read from quintic pieces, 32 to each doubling of X. A piece is made when first
 * needed and depends on nothing but its place, so threads may race to make it. One that fails its own check of accuracy,
 * at a sharp bend, solves the equation each time.
 */
final class SharedLanes {

    /** The busy share over a stretch of X, as a polynomial in the distance from its start. */
    record Piece(double from, double c0, double c1, double c2, double c3, double c4, double c5) {

        double share(double offered) {
            double d = offered - from;
            double dd = d * d;
            return c0 + c1 * d + dd * (c2 + c3 * d + dd * (c4 + c5 * d));
        }

        double slope(double offered) {
            double d = offered - from;
            return c1 + d * (2 * c2 + d * (3 * c3 + d * (4 * c4 + d * 5 * c5)));
        }
    }

    private static final int PIECE_SHIFT = 52 - 5;
    private static final long FIRST_PIECE = Double.doubleToRawLongBits(0x1p-20) >> PIECE_SHIFT;
    private static final int PIECES = 32 * 36;
    private static final double ACCURACY = 1e-9;
    private static final double NO_WAITING = 1e-13;
    private static final double FULLY_BUSY = 1 - 1e-15;
    private static final Piece INEXACT = new Piece(0, 0, 0, 0, 0, 0, 0);

    private final double room;
    private final double variability;
    private final double power;

    /** Below so many trucks hardly any waits, and the share is in proportion to them. */
    private final double quietBelow;

    private final Piece quiet;
    private final @Nullable Piece[] pieces = new Piece[PIECES];

    SharedLanes(int lanes, double capacity, double variability) {
        room = lanes + capacity;
        this.variability = variability;
        power = Math.sqrt(2.0 * (lanes + 1));
        quietBelow = room * Math.min(0.5, StrictMath.pow(NO_WAITING / variability, 1 / power));
        quiet = new Piece(0, 0, 1 / room, 0, 0, 0, 0);
    }

    /** A piece that gives the busy share, and its slope, at this many trucks. */
    Piece at(double offered) {
        if (offered < quietBelow) {
            return quiet;
        }
        long place = (Double.doubleToRawLongBits(offered) >> PIECE_SHIFT) - FIRST_PIECE;
        if (place < 0 || place >= PIECES) {
            return solve(offered, offered / room);
        }
        Piece piece = pieces[(int) place];
        if (piece == null) {
            piece = fit(place + FIRST_PIECE);
            pieces[(int) place] = piece;
        }
        // Every true piece starts above 0.
        return piece.from() > 0 ? piece : solve(offered, offered / room);
    }

    /** Hermite's polynomial through the value and two derivatives at both ends. Its error peaks in the middle. */
    private Piece fit(long place) {
        double from = Double.longBitsToDouble(place << PIECE_SHIFT);
        double to = Double.longBitsToDouble((place + 1) << PIECE_SHIFT);
        Piece left = solve(from, from / room);
        Piece right = solve(to, left.share(to));
        double h = to - from;
        double value = (right.c0() - left.share(to)) / (h * h * h);
        double slope = (right.c1() - left.slope(to)) / (h * h);
        double bend = (right.c2() - left.c2()) / h;
        Piece piece = new Piece(
                from,
                left.c0(),
                left.c1(),
                left.c2(),
                10 * value - 4 * slope + bend,
                (-15 * value + 7 * slope - 2 * bend) / h,
                (6 * value - 3 * slope + bend) / (h * h));
        double middle = from + h / 2;
        double share = piece.share(middle);
        return Math.abs(solve(middle, share).c0() - share) <= ACCURACY ? piece : INEXACT;
    }

    /** The exact share with its first two derivatives, by Newton's method inside a bracket. */
    private Piece solve(double offered, double guess) {
        if (offered <= 0 || variability == 0) {
            return offered < room
                    ? new Piece(offered, offered / room, 1 / room, 0, 0, 0, 0)
                    : new Piece(offered, 1, 0, 0, 0, 0, 0);
        }
        // Taking r^p as 1 leaves a quadratic, whose smaller root is never above r.
        double sum = room + offered;
        double low = Math.max(
                0,
                2
                        * (offered - variability)
                        / (sum + Math.sqrt((room - offered) * (room - offered) + 4 * room * variability)));
        double high = Math.min(FULLY_BUSY, offered / room);
        low = Math.min(low, high);
        double r = guess >= low && guess <= high && (guess < 0.9 || guess < high) ? guess : low;
        r = r > 0 ? r : high / 2;
        for (int round = 0; ; round++) {
            double idle = 1 - r;
            // StrictMath gives the same bits on every machine, and so the same plan.
            double waiting = variability * StrictMath.pow(r, power) / idle;
            double growth = power / r + 1 / idle;
            double excess = room * r + waiting - offered;
            double first = room + waiting * growth;
            double step = excess / first;
            if (Math.abs(step) <= 1e-9 * Math.min(r, idle) + 2e-16 * r || round == 100) {
                double second = waiting * growth * growth + (waiting / (idle * idle) - waiting / r * power / r);
                double bend = Double.isFinite(second) ? -second / (2 * first * first * first) : 0;
                return new Piece(offered, Math.min(1, r - step), 1 / first, bend, 0, 0, 0);
            }
            low = excess < 0 ? r : low;
            high = excess > 0 ? r : high;
            r = r - step > low && r - step < high ? r - step : (low + high) / 2;
        }
    }
}
