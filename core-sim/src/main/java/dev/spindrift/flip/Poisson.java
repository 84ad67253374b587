package dev.spindrift.flip;

import dev.spindrift.compute.Simd;
import dev.spindrift.compute.Workers;
import java.util.Arrays;

/** A seven-point matrix on a grid, over the rows that have unknowns. */
final class Poisson {
    /** The diagonal of a cell that is no unknown: too small to count, yet safe to divide its zero residual by. */
    static final float ABSENT = 1e-12f;

    final Grid grid;
    /** Whole blocks. Outside them every link is zero. */
    final Rows rows;
    /** By axis: the conductance of each cell's low face, which is minus the matrix entry. */
    final float[][] link;

    final float[] diagonal;

    Poisson(Grid grid, Workers workers) {
        this.grid = grid;
        rows = new Rows(grid, workers);
        link = grid.newFaceField();
        diagonal = grid.newField();
        Arrays.fill(diagonal, ABSENT);
    }

    /** Empties a row, and gives it the span of whole blocks that covers {@code fromX} to {@code toX - 1}. */
    void resetRow(int row, int fromX, int toX) {
        int start = grid.rowStart(row);
        if (rows.from[row] < rows.to[row]) {
            for (float[] links : link) {
                Arrays.fill(links, start + rows.from[row], start + rows.to[row], 0);
            }
            Arrays.fill(diagonal, start + rows.from[row], start + rows.to[row], ABSENT);
        }
        rows.from[row] = fromX < toX ? fromX / Simd.BLOCK * Simd.BLOCK : 0;
        rows.to[row] = fromX < toX ? Simd.padded(toX) : 0;
    }
}
