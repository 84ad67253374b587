package dev.spindrift.ocean;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.spindrift.compute.IntList;
import dev.spindrift.compute.Simd;
import dev.spindrift.compute.Workers;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FastSumTest {
    private static final SumKernels SCALAR = new ScalarSumKernels();

    @Test
    void theTestsRunOnTheVectorKernels() {
        assertEquals("VectorSumKernels", SumKernels.FASTEST.getClass().getSimpleName());
    }

    /** Up to 64 points there is one leaf, so only rounding separates the two. */
    @ParameterizedTest
    @CsvSource({"1, 1e-6", "15, 1e-5", "17, 1e-5", "63, 1e-5", "65, 1e-3", "1001, 1e-3", "4099, 1e-3"})
    void fastSumsMatchTheDirectScalarSum(int count, double tolerance) {
        for (SumKernels kernels : new SumKernels[] {SumKernels.FASTEST, SCALAR}) {
            try (Workers workers = new Workers(2)) {
                Proxies points = wavySheet(count, workers, kernels);
                FastSum sum = new FastSum(workers, kernels, points, points);
                sum.plan();
                sum.potential();
                assertEquals(0, errorFromDirect(points.tree, false), tolerance);
                sum.gradient();
                assertEquals(0, errorFromDirect(points.tree, true), tolerance);
            }
        }
    }

    private static Proxies wavySheet(int count, Workers workers, SumKernels kernels) {
        Random random = new Random(count);
        int side = (int) Math.ceil(Math.sqrt(count));
        double[][] position = new double[3][count];
        for (int i = 0; i < count; i++) {
            position[0][i] = i % side + 0.4 * random.nextDouble();
            position[2][i] = i / side + 0.4 * random.nextDouble();
            position[1][i] = 0.3 * Math.sin(position[0][i] / 2) - (i % 19 == 0 ? 8 : 0);
        }
        Proxies points = new Proxies(workers, kernels);
        points.build(position, count, 0, 0);
        for (int slot = 0; slot < count; slot++) {
            for (float[] strength : points.tree.points.strength) {
                strength[slot] = (float) (random.nextGaussian() + 0.5);
            }
        }
        return points;
    }

    private static double errorFromDirect(ClusterTree tree, boolean gradient) {
        PointSet direct = new PointSet();
        direct.reserve(Simd.padded(tree.count()));
        System.arraycopy(tree.points.position, 0, direct.position, 0, 3);
        IntList all = new IntList();
        all.add(0);
        all.add(tree.count());
        if (gradient) {
            SCALAR.gradient(direct, 0, tree.count(), tree.points, all);
        } else {
            SCALAR.potential(direct, 0, tree.count(), tree.points, all);
        }
        double error = 0;
        double size = Double.MIN_NORMAL;
        for (int c = 0; c < (gradient ? 4 : 1); c++) {
            float[] fast = Arrays.copyOf(tree.points.field[c], tree.count());
            for (int slot = 0; slot < fast.length; slot++) {
                error += Math.pow(fast[slot] - direct.field[c][slot], 2);
                size += Math.pow(direct.field[c][slot], 2);
            }
        }
        return Math.sqrt(error / size);
    }
}
