package dev.spindrift.frame;

import java.util.Arrays;

/** Moving points, packed as {@code x y z vx vy vz}. Positions are relative to their frame's origin. */
public final class Points {
    /** Floats to a point. */
    public static final int STRIDE = 6;

    private float[] data = new float[0];
    private int count;

    public int count() {
        return count;
    }

    /** The backing array; the first {@code count() * STRIDE} floats are in use. */
    public float[] data() {
        return data;
    }

    /** Sets the count, keeping the points already there. It may replace the backing array. */
    public void resize(int newCount) {
        if (newCount * STRIDE > data.length) {
            data = Arrays.copyOf(data, (newCount + newCount / 4) * STRIDE);
        }
        count = newCount;
    }
}
