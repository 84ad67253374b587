package dev.spindrift.compute;

/** Clamps and blends. */
public final class Ramp {
    private Ramp() {}

    public static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }

    public static float clamp(float value, float low, float high) {
        return value < low ? low : value > high ? high : value;
    }

    public static int clamp(int value, int low, int high) {
        return Math.max(low, Math.min(high, value));
    }

    /** 0 up to 0, 1 from 1 on, and level at both ends. */
    public static double smooth(double t) {
        double s = clamp(t, 0, 1);
        return s * s * (3 - 2 * s);
    }
}
