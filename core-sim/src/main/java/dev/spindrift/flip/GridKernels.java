package dev.spindrift.flip;

import dev.spindrift.compute.Simd;

/**
 * The inner loops of the pressure solve and of extrapolation, over array indices {@code from} to {@code to - 1}: whole
 * {@link Simd#BLOCK}s.
 */
interface GridKernels {
    GridKernels FASTEST = Simd.choose(GridKernels.class, new ScalarGridKernels());

    /** {@code dest = x + weight (rhs - A x) / diagonal}. */
    void relax(Poisson matrix, float[] rhs, float[] x, float weight, float[] dest, int from, int to);

    /** The same from {@code x = 0}. */
    void relaxFromZero(Poisson matrix, float[] rhs, float weight, float[] dest, int from, int to);

    /** {@code dest = A x}. */
    void multiply(Poisson matrix, float[] x, float[] dest, int from, int to);

    /** {@code dest = a + factor b}; returns the largest magnitude in it. */
    float addScaled(float[] a, float factor, float[] b, float[] dest, int from, int to);

    /** {@code lanes} is scratch space of one block. */
    double dot(float[] a, float[] b, float[] lanes, int from, int to);

    /**
     * Where {@code age} is 0, and a neighbour's is above {@code layer}, sets both fields to the mean of such neighbours
     * and the age to {@code layer}. Layers count down, so rows may be done at once and in any order.
     */
    void extend(int[] stride, float[] age, float layer, float[] first, float[] second, int from, int to);
}
