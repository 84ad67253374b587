package dev.spindrift.ocean;

import dev.spindrift.compute.IntList;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The sums with a target in each lane, so that no lanes are ever added together and the order of adding is fixed. */
final class VectorSumKernels implements SumKernels {
    private static final VectorSpecies<Float> LANES =
            FloatVector.SPECIES_PREFERRED.length() > 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;

    @Override
    public void potential(PointSet targets, int from, int to, PointSet sources, IntList ranges) {
        for (int range = 0; range < ranges.size(); range += 2) {
            for (int i = from; i < to; i += LANES.length()) {
                potential(targets, i, sources, ranges.get(range), ranges.get(range + 1));
            }
        }
    }

    private static void potential(PointSet targets, int i, PointSet sources, int first, int end) {
        float[] px = sources.position[0];
        float[] py = sources.position[1];
        float[] pz = sources.position[2];
        float[] s = sources.strength[0];
        float[] dx = sources.strength[1];
        float[] dy = sources.strength[2];
        float[] dz = sources.strength[3];
        FloatVector x = FloatVector.fromArray(LANES, targets.position[0], i);
        FloatVector y = FloatVector.fromArray(LANES, targets.position[1], i);
        FloatVector z = FloatVector.fromArray(LANES, targets.position[2], i);
        FloatVector sum = FloatVector.fromArray(LANES, targets.field[0], i);
        FloatVector one = FloatVector.broadcast(LANES, 1f);
        FloatVector soft = FloatVector.broadcast(LANES, SOFTENING);
        FloatVector zero = FloatVector.zero(LANES);
        for (int j = first; j < end; j++) {
            FloatVector rx = FloatVector.broadcast(LANES, px[j]).sub(x);
            FloatVector ry = FloatVector.broadcast(LANES, py[j]).sub(y);
            FloatVector rz = FloatVector.broadcast(LANES, pz[j]).sub(z);
            FloatVector squared = rz.fma(rz, ry.fma(ry, rx.mul(rx)));
            FloatVector inverse = zero.blend(one.div(squared.sqrt()), squared.compare(VectorOperators.GT, soft));
            FloatVector dot = rx.mul(FloatVector.broadcast(LANES, dx[j]));
            dot = ry.fma(FloatVector.broadcast(LANES, dy[j]), dot);
            dot = rz.fma(FloatVector.broadcast(LANES, dz[j]), dot);
            sum = inverse.fma(dot.fma(inverse.mul(inverse), FloatVector.broadcast(LANES, s[j])), sum);
        }
        sum.intoArray(targets.field[0], i);
    }

    @Override
    public void gradient(PointSet targets, int from, int to, PointSet sources, IntList ranges) {
        for (int range = 0; range < ranges.size(); range += 2) {
            for (int i = from; i < to; i += LANES.length()) {
                gradient(targets, i, sources, ranges.get(range), ranges.get(range + 1));
            }
        }
    }

    private static void gradient(PointSet targets, int i, PointSet sources, int first, int end) {
        float[] px = sources.position[0];
        float[] py = sources.position[1];
        float[] pz = sources.position[2];
        float[] scalar = sources.strength[0];
        float[] vectorX = sources.strength[1];
        float[] vectorY = sources.strength[2];
        float[] vectorZ = sources.strength[3];
        FloatVector x = FloatVector.fromArray(LANES, targets.position[0], i);
        FloatVector y = FloatVector.fromArray(LANES, targets.position[1], i);
        FloatVector z = FloatVector.fromArray(LANES, targets.position[2], i);
        FloatVector dot = FloatVector.fromArray(LANES, targets.field[0], i);
        FloatVector sumX = FloatVector.fromArray(LANES, targets.field[1], i);
        FloatVector sumY = FloatVector.fromArray(LANES, targets.field[2], i);
        FloatVector sumZ = FloatVector.fromArray(LANES, targets.field[3], i);
        FloatVector one = FloatVector.broadcast(LANES, 1f);
        FloatVector soft = FloatVector.broadcast(LANES, SOFTENING);
        for (int j = first; j < end; j++) {
            FloatVector rx = FloatVector.broadcast(LANES, px[j]).sub(x);
            FloatVector ry = FloatVector.broadcast(LANES, py[j]).sub(y);
            FloatVector rz = FloatVector.broadcast(LANES, pz[j]).sub(z);
            FloatVector squared = rz.fma(rz, ry.fma(ry, rx.fma(rx, soft)));
            FloatVector cubed = one.div(squared.mul(squared.sqrt()));
            FloatVector s = FloatVector.broadcast(LANES, scalar[j]);
            FloatVector dx = FloatVector.broadcast(LANES, vectorX[j]);
            FloatVector dy = FloatVector.broadcast(LANES, vectorY[j]);
            FloatVector dz = FloatVector.broadcast(LANES, vectorZ[j]);
            dot = cubed.fma(dz.fma(rz, dy.fma(ry, dx.mul(rx))), dot);
            sumX = cubed.fma(s.fma(rx, dy.mul(rz)).sub(dz.mul(ry)), sumX);
            sumY = cubed.fma(s.fma(ry, dz.mul(rx)).sub(dx.mul(rz)), sumY);
            sumZ = cubed.fma(s.fma(rz, dx.mul(ry)).sub(dy.mul(rx)), sumZ);
        }
        dot.intoArray(targets.field[0], i);
        sumX.intoArray(targets.field[1], i);
        sumY.intoArray(targets.field[2], i);
        sumZ.intoArray(targets.field[3], i);
    }

    @Override
    public void multiplyAdd(float[] matrix, int start, int rows, int columns, float[] values, int in, int out) {
        for (int row = 0; row < rows; row += LANES.length()) {
            FloatVector sum = FloatVector.fromArray(LANES, values, out + row);
            for (int column = 0; column < columns; column++) {
                sum = FloatVector.fromArray(LANES, matrix, start + column * rows + row)
                        .fma(FloatVector.broadcast(LANES, values[in + column]), sum);
            }
            sum.intoArray(values, out + row);
        }
    }
}
