package dev.spindrift.flip;

/** The grid loops in plain Java. */
final class ScalarGridKernels implements GridKernels {
    @Override
    public void relax(Poisson matrix, float[] rhs, float[] x, float weight, float[] dest, int from, int to) {
        multiply(matrix, x, dest, from, to);
        for (int i = from; i < to; i++) {
            dest[i] = x[i] + weight * (rhs[i] - dest[i]) / matrix.diagonal[i];
        }
    }

    @Override
    public void relaxFromZero(Poisson matrix, float[] rhs, float weight, float[] dest, int from, int to) {
        for (int i = from; i < to; i++) {
            dest[i] = weight * rhs[i] / matrix.diagonal[i];
        }
    }

    @Override
    public void multiply(Poisson matrix, float[] x, float[] dest, int from, int to) {
        float[] linkX = matrix.link[0];
        float[] linkY = matrix.link[1];
        float[] linkZ = matrix.link[2];
        int up = matrix.grid.stride[1];
        int on = matrix.grid.stride[2];
        for (int i = from; i < to; i++) {
            dest[i] = matrix.diagonal[i] * x[i]
                    - (linkX[i] * x[i - 1] + linkX[i + 1] * x[i + 1])
                    - (linkY[i] * x[i - up] + linkY[i + up] * x[i + up])
                    - (linkZ[i] * x[i - on] + linkZ[i + on] * x[i + on]);
        }
    }

    @Override
    public float addScaled(float[] a, float factor, float[] b, float[] dest, int from, int to) {
        float largest = 0;
        for (int i = from; i < to; i++) {
            dest[i] = a[i] + factor * b[i];
            largest = Math.max(largest, Math.abs(dest[i]));
        }
        return largest;
    }

    @Override
    public double dot(float[] a, float[] b, float[] lanes, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public void extend(int[] stride, float[] age, float layer, float[] first, float[] second, int from, int to) {
        for (int i = from; i < to; i++) {
            int known = 0;
            float sumFirst = 0;
            float sumSecond = 0;
            for (int side = 0; side < 6 && age[i] == 0; side++) {
                int other = i + (2 * (side & 1) - 1) * stride[side >> 1];
                if (age[other] > layer) {
                    known++;
                    sumFirst += first[other];
                    sumSecond += second[other];
                }
            }
            if (known > 0) {
                first[i] = sumFirst / known;
                second[i] = sumSecond / known;
                age[i] = layer;
            }
        }
    }
}
