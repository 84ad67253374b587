package dev.spindrift.flip;

import dev.spindrift.compute.IntList;
import dev.spindrift.compute.Pass;
import dev.spindrift.compute.Workers;

/** The part of a grid that passes visit: one span of cells in each row, or none. */
final class Rows {
    /** Enough cells to a chunk that handing it out costs little beside even a vectorised pass. */
    private static final int CELLS_PER_CHUNK = 4096;

    final Grid grid;
    /** By row: the first x of its span. */
    final int[] from;
    /** By row: one past the last x. */
    final int[] to;

    private final Workers workers;
    private final IntList occupied = new IntList();
    private final Pass visitPass = this::visit;
    private final double[] results;
    private RowPass body;
    private int grain = 1;

    /** A pass over one span. */
    @FunctionalInterface
    interface RowPass {
        /** Visits array indices {@code first} to {@code end - 1}, and returns its share of a sum or a maximum, or 0. */
        double run(int row, int first, int end, int worker);
    }

    Rows(Grid grid, Workers workers) {
        this.grid = grid;
        this.workers = workers;
        from = new int[grid.rowCount()];
        to = new int[grid.rowCount()];
        results = new double[grid.rowCount()];
    }

    /** Takes note of changed spans. */
    void commit() {
        occupied.clear();
        long cells = 0;
        for (int row = 0; row < from.length; row++) {
            if (from[row] < to[row]) {
                occupied.add(row);
                cells += to[row] - from[row];
            }
        }
        grain = (int) Math.max(1, (long) CELLS_PER_CHUNK * occupied.size() / Math.max(1, cells));
    }

    void run(RowPass pass) {
        body = pass;
        workers.run(occupied.size(), grain, visitPass);
    }

    /** Runs a pass and adds up its rows' results, in an order that does not depend on the threads. */
    double sum(RowPass pass) {
        run(pass);
        double sum = 0;
        for (int item = 0; item < occupied.size(); item++) {
            sum += results[item];
        }
        return sum;
    }

    /** Runs a pass and returns its rows' largest result, or NaN if any is. */
    double max(RowPass pass) {
        run(pass);
        double max = 0;
        for (int item = 0; item < occupied.size(); item++) {
            max = Math.max(max, results[item]);
        }
        return max;
    }

    private void visit(int item, int worker) {
        int row = occupied.get(item);
        int start = grid.rowStart(row);
        results[item] = body.run(row, start + from[row], start + to[row], worker);
    }
}
