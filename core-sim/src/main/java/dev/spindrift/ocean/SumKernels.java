package dev.spindrift.ocean;

import dev.spindrift.compute.IntList;
import dev.spindrift.compute.Simd;

/**
 * The inner loops of the boundary integrals. A source has a scalar strength s and a vector strength d; r runs from the
 * target to the source. Target ranges are whole {@link Simd#BLOCK}s, and results are added to what is there.
 */
interface SumKernels {
    SumKernels FASTEST = Simd.choose(SumKernels.class, new ScalarSumKernels());

    /** Added to every squared distance, in m^2, so that a point adds nothing to its own gradient sums. */
    float SOFTENING = 1e-12f;

    /**
     * Field 0 gains {@code s / r + d.r / r^3} from every other point.
     *
     * @param ranges pairs of a first source and the one past the last
     */
    void potential(PointSet targets, int from, int to, PointSet sources, IntList ranges);

    /** Field 0 gains {@code d.r / r^3}, and fields 1 to 3 gain {@code (s r + d x r) / r^3}. */
    void gradient(PointSet targets, int from, int to, PointSet sources, IntList ranges);

    /** {@code out += matrix * in}, for a matrix stored by columns, with whole blocks of rows. */
    void multiplyAdd(float[] matrix, int start, int rows, int columns, float[] values, int in, int out);
}
