package dev.spindrift.flip;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The grid loops with a cell in each lane. No vector is passed to a method, which could put it on the heap. */
final class VectorGridKernels implements GridKernels {
    private static final VectorSpecies<Float> LANES =
            FloatVector.SPECIES_PREFERRED.length() > 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;

    @Override
    public void relax(Poisson matrix, float[] rhs, float[] x, float weight, float[] dest, int from, int to) {
        multiply(matrix, x, dest, from, to);
        float[] diagonal = matrix.diagonal;
        FloatVector factor = FloatVector.broadcast(LANES, weight);
        for (int i = from; i < to; i += LANES.length()) {
            FloatVector.fromArray(LANES, rhs, i)
                    .sub(FloatVector.fromArray(LANES, dest, i))
                    .div(FloatVector.fromArray(LANES, diagonal, i))
                    .fma(factor, FloatVector.fromArray(LANES, x, i))
                    .intoArray(dest, i);
        }
    }

    @Override
    public void relaxFromZero(Poisson matrix, float[] rhs, float weight, float[] dest, int from, int to) {
        float[] diagonal = matrix.diagonal;
        for (int i = from; i < to; i += LANES.length()) {
            FloatVector.fromArray(LANES, rhs, i)
                    .mul(weight)
                    .div(FloatVector.fromArray(LANES, diagonal, i))
                    .intoArray(dest, i);
        }
    }

    @Override
    public void multiply(Poisson matrix, float[] x, float[] dest, int from, int to) {
        float[] linkX = matrix.link[0];
        float[] linkY = matrix.link[1];
        float[] linkZ = matrix.link[2];
        float[] diagonal = matrix.diagonal;
        int up = matrix.grid.stride[1];
        int on = matrix.grid.stride[2];
        for (int i = from; i < to; i += LANES.length()) {
            FloatVector sum = FloatVector.fromArray(LANES, linkX, i).mul(FloatVector.fromArray(LANES, x, i - 1));
            sum = FloatVector.fromArray(LANES, linkX, i + 1).fma(FloatVector.fromArray(LANES, x, i + 1), sum);
            sum = FloatVector.fromArray(LANES, linkY, i).fma(FloatVector.fromArray(LANES, x, i - up), sum);
            sum = FloatVector.fromArray(LANES, linkY, i + up).fma(FloatVector.fromArray(LANES, x, i + up), sum);
            sum = FloatVector.fromArray(LANES, linkZ, i).fma(FloatVector.fromArray(LANES, x, i - on), sum);
            sum = FloatVector.fromArray(LANES, linkZ, i + on).fma(FloatVector.fromArray(LANES, x, i + on), sum);
            FloatVector.fromArray(LANES, diagonal, i)
                    .fma(FloatVector.fromArray(LANES, x, i), sum.neg())
                    .intoArray(dest, i);
        }
    }

    @Override
    public float addScaled(float[] a, float factor, float[] b, float[] dest, int from, int to) {
        FloatVector scale = FloatVector.broadcast(LANES, factor);
        // The bits of non-negative floats, NaN last, sort as integers do, and integers compare much faster.
        var largest = FloatVector.zero(LANES).reinterpretAsInts();
        for (int i = from; i < to; i += LANES.length()) {
            FloatVector sum = FloatVector.fromArray(LANES, b, i).fma(scale, FloatVector.fromArray(LANES, a, i));
            sum.intoArray(dest, i);
            largest = largest.max(sum.abs().reinterpretAsInts());
        }
        return Float.intBitsToFloat(largest.reduceLanes(VectorOperators.MAX));
    }

    @Override
    public double dot(float[] a, float[] b, float[] lanes, int from, int to) {
        FloatVector sums = FloatVector.zero(LANES);
        for (int i = from; i < to; i += LANES.length()) {
            sums = FloatVector.fromArray(LANES, a, i).fma(FloatVector.fromArray(LANES, b, i), sums);
        }
        // reduceLanes may add in any order, and a different one once it is compiled.
        sums.intoArray(lanes, 0);
        float sum = 0;
        for (int lane = 0; lane < LANES.length(); lane += 2) {
            sum += lanes[lane] + lanes[lane + 1];
        }
        return sum;
    }

    @Override
    public void extend(int[] stride, float[] age, float layer, float[] first, float[] second, int from, int to) {
        int up = stride[1];
        int on = stride[2];
        // Every other vector, and then the rest: loading across one that was just stored would stall.
        for (int start = from; start < from + 2 * LANES.length(); start += LANES.length()) {
            for (int i = start; i < to; i += 2 * LANES.length()) {
                var unknown = FloatVector.fromArray(LANES, age, i).compare(VectorOperators.EQ, 0f);
                if (unknown.anyTrue()) {
                    FloatVector around = FloatVector.fromArray(LANES, age, i - 1)
                            .add(FloatVector.fromArray(LANES, age, i + 1))
                            .add(FloatVector.fromArray(LANES, age, i - up))
                            .add(FloatVector.fromArray(LANES, age, i + up))
                            .add(FloatVector.fromArray(LANES, age, i - on))
                            .add(FloatVector.fromArray(LANES, age, i + on));
                    if (around.compare(VectorOperators.GT, layer).and(unknown).anyTrue()) {
                        extendVector(stride, age, layer, first, second, i);
                    }
                }
            }
        }
    }

    private static void extendVector(int[] stride, float[] age, float layer, float[] first, float[] second, int i) {
        FloatVector zero = FloatVector.zero(LANES);
        FloatVector one = FloatVector.broadcast(LANES, 1f);
        FloatVector now = FloatVector.broadcast(LANES, layer);
        FloatVector known = zero;
        FloatVector sumFirst = zero;
        FloatVector sumSecond = zero;
        for (int side = 0; side < 6; side++) {
            int other = i + (2 * (side & 1) - 1) * stride[side >> 1];
            FloatVector use =
                    zero.blend(one, FloatVector.fromArray(LANES, age, other).compare(VectorOperators.GT, now));
            known = known.add(use);
            sumFirst = use.fma(FloatVector.fromArray(LANES, first, other), sumFirst);
            sumSecond = use.fma(FloatVector.fromArray(LANES, second, other), sumSecond);
        }
        FloatVector ages = FloatVector.fromArray(LANES, age, i);
        known = zero.blend(known, ages.compare(VectorOperators.EQ, zero));
        VectorMask<Float> reached = known.compare(VectorOperators.GT, zero);
        FloatVector.fromArray(LANES, first, i)
                .blend(sumFirst.div(known), reached)
                .intoArray(first, i);
        FloatVector.fromArray(LANES, second, i)
                .blend(sumSecond.div(known), reached)
                .intoArray(second, i);
        ages.blend(now, reached).intoArray(age, i);
    }
}
