package dev.spindrift.compute;

import java.util.Arrays;

/** Grows arrays with slack, keeping their contents, so that a scene in a steady state allocates nothing. */
public final class Room {
    private Room() {}

    /** The capacity to allocate when {@code needed} no longer fits. */
    public static int withSlack(int needed) {
        return needed + needed / 4 + Simd.BLOCK;
    }

    public static float[] of(float[] array, int needed) {
        return needed <= array.length ? array : Arrays.copyOf(array, withSlack(needed));
    }

    public static double[] of(double[] array, int needed) {
        return needed <= array.length ? array : Arrays.copyOf(array, withSlack(needed));
    }

    public static int[] of(int[] array, int needed) {
        return needed <= array.length ? array : Arrays.copyOf(array, withSlack(needed));
    }

    public static byte[] of(byte[] array, int needed) {
        return needed <= array.length ? array : Arrays.copyOf(array, withSlack(needed));
    }

    /** Grows each column in place. */
    public static void inEach(float[][] columns, int needed) {
        for (int i = 0; i < columns.length; i++) {
            columns[i] = of(columns[i], needed);
        }
    }

    /** Grows each column in place. */
    public static void inEach(double[][] columns, int needed) {
        for (int i = 0; i < columns.length; i++) {
            columns[i] = of(columns[i], needed);
        }
    }
}
