package org.reslot.solver.lp;

import java.util.Arrays;

/**
 * A simplex basis with generalised upper bounds. Each block has a key column, which takes whatever share its other
 * basic columns leave. A row is either tight, pinned where its slope changes, or loose within one linear piece.
 */
public final class Basis {

    public static final int LOOSE = -1;

    public final Rows rows;
    final Kernel kernel = new Kernel();
    public final LpColumn[] key;
    public final double[] keyShare;

    /** By block: its basic columns besides the key. */
    public final int[] extras;

    /** By place in the kernel. */
    public final LpColumn[] basic;

    public final double[] share;
    final int[] tightRow;

    /** By row: its place in the kernel, or LOOSE. */
    public final int[] placeOfRow;

    /** By row: its level if every block were at the origin that its columns are counted from. */
    public final double[] originLevel;

    public final double[] level;
    public final double[] price;

    /** By loose row: the ends of its linear piece. */
    public final double[] low;

    public final double[] high;

    /** The entering variable's effect, per unit: basic columns fall by {@code alpha}, rows rise by {@code rise}. */
    final double[] alpha;

    final double[] rise;

    /** The leaving variable's row of the inverse, by place in the kernel and spread out by row. */
    final double[] omega;

    final double[] rho;

    /** How far along {@link #rho} the prices last moved. */
    double lastShift;

    /** Arithmetic done so far, in units of roughly a nanosecond. It paces the search without a clock. */
    public long work;

    private final int[] entryPlace;
    private final double[] entryValue;

    public Basis(Rows rows, LpColumn[] keys) {
        this.rows = rows;
        key = keys;
        keyShare = new double[keys.length];
        extras = new int[keys.length];
        int count = rows.count;
        basic = new LpColumn[count];
        share = new double[count];
        tightRow = new int[count];
        placeOfRow = new int[count];
        originLevel = new double[count];
        level = new double[count];
        price = new double[count];
        low = new double[count];
        high = new double[count];
        alpha = new double[count];
        rise = new double[count];
        omega = new double[count];
        rho = new double[count];
        entryPlace = new int[count];
        entryValue = new double[count];
        for (LpColumn column : keys) {
            column.place = LpColumn.KEY;
        }
        keepKeysOnly();
    }

    /** How many basic columns are not keys, and how many rows are tight. */
    public int kernelSize() {
        return kernel.size;
    }

    /** Empties the kernel, which gives a basis that is always feasible. */
    public void keepKeysOnly() {
        for (int i = 0; i < kernel.size; i++) {
            basic[i].place = LpColumn.NONBASIC;
        }
        kernel.size = 0;
        Arrays.fill(placeOfRow, LOOSE);
        Arrays.fill(extras, 0);
        Arrays.fill(keyShare, 1);
        System.arraycopy(originLevel, 0, level, 0, level.length);
        for (LpColumn column : key) {
            column.addTo(level, 1);
        }
        for (int row = 0; row < rows.count; row++) {
            double y = level[row];
            double near = Math.rint(y);
            y = Math.abs(y - near) < PrimalSimplex.FEASIBLE ? near : y;
            choosePiece(row, y, y <= rows.lower[row] && y < rows.upper[row]);
        }
        work += 12L * key.length + 10L * rows.count;
    }

    /**
     * Gives guessed prices to the rows of an empty kernel that sit where their slope changes. Each stays loose, but may
     * not move, so the first pivot that needs it makes it tight. Until then the guess keeps poor columns out.
     */
    public void leanOn(double[] guess) {
        for (int row = 0; row < rows.count; row++) {
            double y = Math.rint(level[row]);
            if (Math.abs(level[row] - y) < PrimalSimplex.FEASIBLE
                    && guess[row] > rows.slopeBelow(row, y)
                    && guess[row] < rows.slopeAbove(row, y)) {
                holdAt(row, y, guess[row]);
            }
        }
    }

    void holdAt(int row, double y, double guess) {
        price[row] = guess;
        low[row] = y;
        high[row] = y;
    }

    /** Works out the levels of some link rows whose entries have changed. The tight ones must be as they were. */
    public void recountLooseRows(int from, int until) {
        System.arraycopy(originLevel, 0, rise, 0, rise.length);
        for (int block = 0; block < key.length; block++) {
            key[block].addTo(rise, keyShare[block]);
        }
        for (int i = 0; i < kernel.size; i++) {
            basic[i].addTo(rise, share[i]);
        }
        for (int row = from; row < until; row++) {
            if (placeOfRow[row] == LOOSE) {
                level[row] = rise[row];
                choosePiece(row, 0, false);
            }
        }
        work += 12L * (key.length + kernel.size);
    }

    /** Puts a loose row into the linear piece just above or below level y. */
    void choosePiece(int row, double y, boolean above) {
        price[row] = above ? rows.slopeAbove(row, y) : rows.slopeBelow(row, y);
        low[row] = rows.breakBelow(row, above ? Math.nextUp(y) : y);
        high[row] = rows.breakAbove(row, above ? y : Math.nextDown(y));
    }

    /** Works out what a unit of a nonbasic column does to the basis. */
    void aimAt(LpColumn entering) {
        solveAlpha(entering);
        spreadAlpha();
    }

    /** The squared length of the edge along which a column would enter. */
    double edgeWeight(LpColumn entering) {
        solveAlpha(entering);
        double sum = 1;
        for (int i = 0; i < kernel.size; i++) {
            sum += alpha[i] * alpha[i];
        }
        return sum;
    }

    double edgeWeight(int row) {
        int place = placeOfRow[row];
        double sum = 1;
        for (int i = 0; i < kernel.size; i++) {
            sum += kernel.inverse[i][place] * kernel.inverse[i][place];
        }
        work += 2L * kernel.size;
        return sum;
    }

    private void solveAlpha(LpColumn entering) {
        Arrays.fill(rise, 0, rows.inUse, 0);
        entering.addTo(rise, 1);
        key[entering.block].addTo(rise, -1);
        int entries = 0;
        for (int j = 0; j < kernel.size; j++) {
            if (rise[tightRow[j]] != 0) {
                entryPlace[entries] = j;
                entryValue[entries++] = rise[tightRow[j]];
            }
        }
        for (int i = 0; i < kernel.size; i++) {
            double[] row = kernel.inverse[i];
            double sum = 0;
            for (int e = 0; e < entries; e++) {
                sum += row[entryPlace[e]] * entryValue[e];
            }
            alpha[i] = sum;
        }
        work += (long) kernel.size * (2 + entries) + rows.inUse;
    }

    /** Works out what moving a tight row by a unit up (+1) or down (-1) does to the basis. */
    void aimAt(int row, int direction) {
        Arrays.fill(rise, 0, rows.inUse, 0);
        int place = placeOfRow[row];
        for (int i = 0; i < kernel.size; i++) {
            alpha[i] = -direction * kernel.inverse[i][place];
        }
        work += 2L * kernel.size + rows.inUse;
        spreadAlpha();
    }

    private void spreadAlpha() {
        for (int i = 0; i < kernel.size; i++) {
            if (Math.abs(alpha[i]) > Kernel.ZERO) {
                basic[i].addTo(rise, -alpha[i]);
                key[basic[i].block].addTo(rise, alpha[i]);
                work += 25;
            }
        }
    }

    /** Moves the basic variables along the last aim. */
    void advance(double step) {
        for (int i = 0; i < kernel.size; i++) {
            share[i] -= step * alpha[i];
            keyShare[basic[i].block] += step * alpha[i];
        }
        for (int row = 0, end = rows.inUse; row < end; row++) {
            level[row] += placeOfRow[row] == LOOSE ? step * rise[row] : 0;
        }
        work += 2L * kernel.size + rows.inUse;
    }

    /** Sets {@link #rho} so that the column at a place falls by rho times any column that enters. */
    void traceColumn(int place) {
        System.arraycopy(kernel.inverse[place], 0, omega, 0, kernel.size);
        spreadOmega();
    }

    /** The same for a loose row. */
    void traceRow(int row) {
        Arrays.fill(omega, 0, kernel.size, 0);
        for (int i = 0; i < kernel.size; i++) {
            double entry = basic[i].valueAt(row) - key[basic[i].block].valueAt(row);
            if (entry != 0) {
                Kernel.addRow(omega, kernel.inverse[i], entry, kernel.size);
            }
        }
        work += 8L * kernel.size;
        spreadOmega();
        rho[row] = -1;
    }

    private void spreadOmega() {
        Arrays.fill(rho, 0, rows.inUse, 0);
        for (int j = 0; j < kernel.size; j++) {
            rho[tightRow[j]] = omega[j];
        }
    }

    public double shareOf(LpColumn column) {
        return column.place == LpColumn.KEY ? keyShare[column.block] : column.place >= 0 ? share[column.place] : 0;
    }

    public double reducedCost(LpColumn column) {
        return column.priced(price) - key[column.block].priced(price);
    }

    /** Works out the tight rows' prices anew: those at which every basic column costs as much as its key. */
    public void solvePrices() {
        int size = kernel.size;
        for (int j = 0; j < size; j++) {
            price[tightRow[j]] = 0;
        }
        Arrays.fill(omega, 0, size, 0);
        for (int i = 0; i < size; i++) {
            Kernel.addRow(omega, kernel.inverse[i], -reducedCost(basic[i]), size);
        }
        for (int j = 0; j < size; j++) {
            price[tightRow[j]] = omega[j];
        }
        work += 25L * size + (long) size * size / 4;
    }

    void shiftPrices(double amount) {
        lastShift = amount;
        Kernel.addRow(price, rho, amount, rows.inUse);
    }

    /** Makes the basic column at a place its block's key, and the key an ordinary basic column. */
    void swapKey(int place) {
        LpColumn column = basic[place];
        int block = column.block;
        double[] row = kernel.inverse[place];
        for (int i = 0; i < kernel.size; i++) {
            if (i != place && basic[i].block == block) {
                Kernel.addRow(row, kernel.inverse[i], 1, kernel.size);
            }
        }
        for (int j = 0; j < kernel.size; j++) {
            row[j] = -row[j];
        }
        double formerShare = keyShare[block];
        keyShare[block] = share[place];
        seat(key[block], place, formerShare);
        key[block] = column;
        column.place = LpColumn.KEY;
    }

    /** The place of the block's largest basic column besides the key. */
    public int largestExtra(int block) {
        int largest = -1;
        for (int i = 0; i < kernel.size; i++) {
            if (basic[i].block == block && (largest < 0 || share[i] > share[largest])) {
                largest = i;
            }
        }
        return largest;
    }

    /** Replaces the key of a block that has no other basic column. Levels are the caller's to move. */
    public void replaceKey(LpColumn column) {
        key[column.block].place = LpColumn.NONBASIC;
        key[column.block] = column;
        column.place = LpColumn.KEY;
        keyShare[column.block] = 1;
    }

    /**
     * Brings in the column last aimed at, with a share, for the variable last traced: the basic column at a place or,
     * if that is -1, a loose row, which becomes tight at its level.
     */
    void bringIn(LpColumn entering, double newShare, int place, int row) {
        shiftPrices(-reducedCost(entering) / (entering.dot(rho) - key[entering.block].dot(rho)));
        if (place >= 0) {
            kernel.replaceColumn(place, alpha);
            unseat(place);
            seat(entering, place, newShare);
            extras[entering.block]++;
        } else {
            append(entering, newShare, row);
        }
        keyShare[entering.block] -= newShare;
        countUpdate();
    }

    /** Adds the column last aimed at and the row last traced to the kernel. */
    void append(LpColumn column, double newShare, int row) {
        pin(row, kernel.size);
        seat(column, kernel.size, newShare);
        extras[column.block]++;
        kernel.grow(alpha, omega, rise[row]);
    }

    /** Lets a tight row, last aimed at, move by a step for the variable last traced, named as in {@link #bringIn}. */
    void loosen(int entering, int direction, double step, int place, int row) {
        double y = level[entering];
        double slope = direction > 0 ? rows.slopeAbove(entering, y) : rows.slopeBelow(entering, y);
        shiftPrices((slope - price[entering]) / rho[entering]);
        int rowPlace = placeOfRow[entering];
        if (place >= 0) {
            unseat(place);
            kernel.shrink(place, rowPlace);
            if (place < kernel.size) {
                seat(basic[kernel.size], place, share[kernel.size]);
            }
            pin(tightRow[kernel.size], rowPlace);
        } else {
            kernel.replaceRow(rowPlace, omega);
            pin(row, rowPlace);
        }
        placeOfRow[entering] = LOOSE;
        choosePiece(entering, y, direction > 0);
        level[entering] = y + direction * step;
        countUpdate();
    }

    private void countUpdate() {
        work += (long) kernel.size * kernel.size / 16 + rows.inUse;
    }

    private void seat(LpColumn column, int place, double newShare) {
        basic[place] = column;
        column.place = place;
        share[place] = newShare;
    }

    private void unseat(int place) {
        basic[place].place = LpColumn.NONBASIC;
        extras[basic[place].block]--;
        keyShare[basic[place].block] += share[place];
    }

    private void pin(int row, int place) {
        tightRow[place] = row;
        placeOfRow[row] = place;
    }

    /** The cost of the current mix, without the visits that have no choice. */
    public double objective() {
        double sum = 0;
        for (int block = 0; block < key.length; block++) {
            sum += keyShare[block] * key[block].cost;
        }
        for (int i = 0; i < kernel.size; i++) {
            sum += share[i] * basic[i].cost;
        }
        for (int row = 0; row < rows.count; row++) {
            sum += rows.cost(row, level[row]);
        }
        return sum;
    }
}
