package dev.spindrift.ocean;

import dev.spindrift.compute.IntList;

/** The sums in plain Java. */
final class ScalarSumKernels implements SumKernels {
    @Override
    public void potential(PointSet targets, int from, int to, PointSet sources, IntList ranges) {
        float[][] p = sources.position;
        float[][] s = sources.strength;
        for (int i = from; i < to; i++) {
            float sum = 0;
            for (int range = 0; range < ranges.size(); range += 2) {
                for (int j = ranges.get(range); j < ranges.get(range + 1); j++) {
                    float rx = p[0][j] - targets.position[0][i];
                    float ry = p[1][j] - targets.position[1][i];
                    float rz = p[2][j] - targets.position[2][i];
                    float squared = rx * rx + ry * ry + rz * rz;
                    if (squared > SOFTENING) {
                        float inverse = 1 / (float) Math.sqrt(squared);
                        sum += inverse * (s[0][j] + inverse * inverse * (s[1][j] * rx + s[2][j] * ry + s[3][j] * rz));
                    }
                }
            }
            targets.field[0][i] += sum;
        }
    }

    @Override
    public void gradient(PointSet targets, int from, int to, PointSet sources, IntList ranges) {
        float[][] p = sources.position;
        float[][] s = sources.strength;
        for (int i = from; i < to; i++) {
            float dot = 0;
            float x = 0;
            float y = 0;
            float z = 0;
            for (int range = 0; range < ranges.size(); range += 2) {
                for (int j = ranges.get(range); j < ranges.get(range + 1); j++) {
                    float rx = p[0][j] - targets.position[0][i];
                    float ry = p[1][j] - targets.position[1][i];
                    float rz = p[2][j] - targets.position[2][i];
                    float squared = rx * rx + ry * ry + rz * rz + SOFTENING;
                    float cubed = 1 / (squared * (float) Math.sqrt(squared));
                    dot += cubed * (s[1][j] * rx + s[2][j] * ry + s[3][j] * rz);
                    x += cubed * (s[0][j] * rx + s[2][j] * rz - s[3][j] * ry);
                    y += cubed * (s[0][j] * ry + s[3][j] * rx - s[1][j] * rz);
                    z += cubed * (s[0][j] * rz + s[1][j] * ry - s[2][j] * rx);
                }
            }
            targets.field[0][i] += dot;
            targets.field[1][i] += x;
            targets.field[2][i] += y;
            targets.field[3][i] += z;
        }
    }

    @Override
    public void multiplyAdd(float[] matrix, int start, int rows, int columns, float[] values, int in, int out) {
        for (int column = 0; column < columns; column++) {
            float factor = values[in + column];
            for (int row = 0; row < rows; row++) {
                values[out + row] += factor * matrix[start + column * rows + row];
            }
        }
    }
}
