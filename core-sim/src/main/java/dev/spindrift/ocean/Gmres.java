package dev.spindrift.ocean;

import dev.spindrift.compute.Room;
import java.util.Arrays;

/** Restarted GMRES (Saad and Schultz 1986), with storage that is kept from one solve to the next. */
final class Gmres {
    private static final int RESTART = 30;
    private static final int CYCLES = 5;

    private final double[][] basis = new double[RESTART + 1][0];
    private final double[][] hessenberg = new double[RESTART][RESTART + 1];
    private final double[] cosine = new double[RESTART];
    private final double[] sine = new double[RESTART];
    private final double[] residual = new double[RESTART + 1];
    private int size;
    private int iterations;

    /** A square system, preconditioned so that its residual estimates the solution's error. */
    interface LinearSystem {
        /** Sets {@code dest} to the matrix times {@code x}. */
        void multiply(double[] x, double[] dest);

        /** Sets {@code dest} to the right-hand side less the matrix times {@code x}. */
        void residual(double[] x, double[] dest);
    }

    /**
     * Improves {@code x} until the residual's norm is under {@code relative} times the solution's, or under
     * {@code absolute}; returns whether it got there.
     */
    boolean solve(LinearSystem system, double[] x, int unknowns, double relative, double absolute) {
        size = unknowns;
        iterations = 0;
        Room.inEach(basis, size);
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            system.residual(x, basis[0]);
            Arrays.fill(residual, 0);
            residual[0] = normalise(basis[0]);
            double goal = Math.max(absolute, relative * Math.max(residual[0], Math.sqrt(dot(x, x))));
            int steps = 0;
            while (steps < RESTART && Math.abs(residual[steps]) > goal) {
                system.multiply(basis[steps], basis[steps + 1]);
                orthogonalise(steps++);
            }
            iterations += steps;
            update(x, steps);
            if (Math.abs(residual[steps]) <= goal) {
                return true;
            }
        }
        return false;
    }

    int iterations() {
        return iterations;
    }

    private void orthogonalise(int step) {
        double[] column = hessenberg[step];
        double[] fresh = basis[step + 1];
        for (int k = 0; k <= step; k++) {
            column[k] = dot(fresh, basis[k]);
            addScaled(fresh, -column[k], basis[k]);
        }
        column[step + 1] = normalise(fresh);
        for (int k = 0; k < step; k++) {
            double turned = cosine[k] * column[k] + sine[k] * column[k + 1];
            column[k + 1] = cosine[k] * column[k + 1] - sine[k] * column[k];
            column[k] = turned;
        }
        double length = Math.sqrt(column[step] * column[step] + column[step + 1] * column[step + 1]);
        cosine[step] = column[step] / length;
        sine[step] = column[step + 1] / length;
        column[step] = length;
        residual[step + 1] = -sine[step] * residual[step];
        residual[step] *= cosine[step];
    }

    private void update(double[] x, int steps) {
        for (int k = steps - 1; k >= 0; k--) {
            residual[k] /= hessenberg[k][k];
            for (int above = 0; above < k; above++) {
                residual[above] -= hessenberg[k][above] * residual[k];
            }
            addScaled(x, residual[k], basis[k]);
        }
    }

    private double normalise(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        double inverse = length > 0 ? 1 / length : 0;
        for (int i = 0; i < size; i++) {
            vector[i] *= inverse;
        }
        return length;
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private void addScaled(double[] dest, double factor, double[] vector) {
        for (int i = 0; i < size; i++) {
            dest[i] += factor * vector[i];
        }
    }
}
