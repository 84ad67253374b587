package dev.spindrift.flip;

import dev.spindrift.compute.Pass;
import dev.spindrift.compute.Workers;
import dev.spindrift.flip.Rows.RowPass;
import java.util.Arrays;

/**
 * One level of the preconditioner, with the coarser ones below it: the W-cycle of Huang et al. 2021, which merges eight
 * cells into one and halves the merged matrix. It smooths by two Chebyshev-weighted Jacobi sweeps, which damp as well
 * as a red-black sweep, and fill every vector lane.
 */
final class Multigrid {
    // The reciprocal roots of the Chebyshev polynomial on 0.4..2, the part of the spectrum that coarser levels miss.
    private static final float GENTLE = (float) (1 / (1.2 + 0.8 * Math.sqrt(0.5)));
    private static final float BOLD = (float) (1 / (1.2 - 0.8 * Math.sqrt(0.5)));
    private static final int COARSEST_CELLS = 4;
    private static final int COARSEST_ROUNDS = 3;

    final Poisson matrix;
    final float[] rhs;
    final float[] solution;
    /** Free between cycles. */
    final float[] work;

    private final Grid grid;
    private final Workers workers;
    private final GridKernels kernels;
    private final Multigrid finer;
    private final Multigrid coarser;
    private final Pass mergePass = this::mergeRow;
    private final RowPass firstPass;
    private final RowPass gentlePass;
    private final RowPass boldPass;
    private final RowPass productPass;
    private final RowPass restrictPass = this::restrict;
    private final RowPass prolongPass = this::prolong;

    Multigrid(Grid grid, Workers workers, GridKernels kernels) {
        this(grid, workers, kernels, null);
    }

    private Multigrid(Grid grid, Workers workers, GridKernels kernels, Multigrid finer) {
        this.grid = grid;
        this.workers = workers;
        this.kernels = kernels;
        this.finer = finer;
        matrix = new Poisson(grid, workers);
        rhs = grid.newField();
        solution = grid.newField();
        work = grid.newField();
        boolean coarsest = Math.max(grid.nx, Math.max(grid.ny, grid.nz)) <= COARSEST_CELLS;
        coarser = coarsest
                ? null
                : new Multigrid(new Grid(coarse(grid.nx), coarse(grid.ny), coarse(grid.nz)), workers, kernels, this);
        firstPass = (row, first, end, worker) -> {
            kernels.relaxFromZero(matrix, rhs, GENTLE, work, first, end);
            return 0;
        };
        gentlePass = (row, first, end, worker) -> {
            kernels.relax(matrix, rhs, solution, GENTLE, work, first, end);
            return 0;
        };
        boldPass = (row, first, end, worker) -> {
            kernels.relax(matrix, rhs, work, BOLD, solution, first, end);
            return 0;
        };
        productPass = (row, first, end, worker) -> {
            kernels.multiply(matrix, solution, work, first, end);
            return 0;
        };
    }

    /** Cells 1 and 2 merge into cell 1, and so on. */
    private static int coarse(int cell) {
        return (cell + 1) / 2;
    }

    /** Derives the coarser matrices, once this one is assembled. */
    void prepare() {
        matrix.rows.commit();
        if (coarser != null) {
            workers.run(coarser.grid.rowCount(), 16, coarser.mergePass);
            coarser.prepare();
        }
    }

    /** Sets {@link #solution} to a symmetric, positive approximation of the matrix's inverse times {@link #rhs}. */
    void precondition() {
        cycle(true);
    }

    private void cycle(boolean fromZero) {
        Rows rows = matrix.rows;
        rows.run(fromZero ? firstPass : gentlePass);
        rows.run(boldPass);
        if (coarser != null) {
            rows.run(productPass);
            coarser.matrix.rows.run(coarser.restrictPass);
            coarser.cycle(true);
            coarser.cycle(false);
            rows.run(prolongPass);
        }
        for (int round = 0; round < (coarser == null ? COARSEST_ROUNDS : 1); round++) {
            rows.run(gentlePass);
            rows.run(boldPass);
        }
    }

    /** One of the four finer rows that merge into a row. */
    private int finerRow(int row, int part) {
        return finer.grid.row(2 * (row % grid.height) - 1 + part % 2, 2 * (row / grid.height) - 1 + part / 2);
    }

    /** The first cell of this level that a finer row's span touches. */
    private int firstOver(int fineRow) {
        return Math.max(1, coarse(finer.matrix.rows.from[fineRow]));
    }

    /** One past the last. */
    private int endOver(int fineRow) {
        int to = finer.matrix.rows.to[fineRow];
        return to == 0 ? 0 : Math.min(grid.nx, coarse(to - 1)) + 1;
    }

    private void mergeRow(int row, int worker) {
        if (!grid.isInnerRow(row % grid.height, row / grid.height)) {
            return;
        }
        int fromX = grid.width;
        int toX = 0;
        for (int part = 0; part < 4; part++) {
            int fineRow = finerRow(row, part);
            fromX = endOver(fineRow) > 0 ? Math.min(fromX, firstOver(fineRow)) : fromX;
            toX = Math.max(toX, endOver(fineRow));
        }
        matrix.resetRow(row, fromX, toX);
        for (int x = fromX; x < toX; x++) {
            merge(grid.rowStart(row) + x, finer.grid.rowStart(finerRow(row, 0)) + 2 * x - 1);
        }
    }

    private void merge(int index, int corner) {
        Poisson fine = finer.matrix;
        int up = fine.grid.stride[1];
        int on = fine.grid.stride[2];
        float diagonal = square(fine.diagonal, corner, up, on) + square(fine.diagonal, corner + 1, up, on);
        float inner = square(fine.link[0], corner + 1, up, on)
                + square(fine.link[1], corner + up, 1, on)
                + square(fine.link[2], corner + on, 1, up);
        matrix.link[0][index] = square(fine.link[0], corner, up, on) / 2;
        matrix.link[1][index] = square(fine.link[1], corner, 1, on) / 2;
        matrix.link[2][index] = square(fine.link[2], corner, 1, up) / 2;
        matrix.diagonal[index] = Math.max(Poisson.ABSENT, diagonal / 2 - inner);
    }

    private static float square(float[] field, int corner, int one, int other) {
        return field[corner] + field[corner + one] + field[corner + other] + field[corner + one + other];
    }

    private double restrict(int row, int first, int end, int worker) {
        Arrays.fill(rhs, first, end, 0);
        float[] wanted = finer.rhs;
        float[] got = finer.work;
        int start = grid.rowStart(row);
        for (int part = 0; part < 4; part++) {
            int fineRow = finerRow(row, part);
            int fineStart = finer.grid.rowStart(fineRow);
            int from = Math.max(1, finer.matrix.rows.from[fineRow]);
            int to = Math.min(finer.grid.nx + 1, finer.matrix.rows.to[fineRow]);
            if (from < to && from % 2 == 0) {
                rhs[start + from / 2] += wanted[fineStart + from] - got[fineStart + from];
                from++;
            }
            if (from < to && to % 2 == 0) {
                to--;
                rhs[start + coarse(to)] += wanted[fineStart + to] - got[fineStart + to];
            }
            int at = start + coarse(from);
            for (int i = fineStart + from; i < fineStart + to; i += 2) {
                rhs[at++] += wanted[i] - got[i] + (wanted[i + 1] - got[i + 1]);
            }
        }
        return 0;
    }

    private double prolong(int row, int first, int end, int worker) {
        float[] correction = coarser.solution;
        int start = grid.rowStart(row);
        int at = coarser.grid.index((first - start) / 2, coarse(row % grid.height), coarse(row / grid.height));
        for (int i = first; i < end; i += 2) {
            solution[i] += correction[at];
            solution[i + 1] += correction[++at];
        }
        return 0;
    }
}
