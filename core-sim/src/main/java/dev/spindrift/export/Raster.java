package dev.spindrift.export;

import org.joml.Vector3dc;

/** Finds the pixels whose centres a triangle covers. */
final class Raster {
    /** Leaves no crack along a shared edge. */
    private static final double OVERLAP = -1e-9;

    private Raster() {}

    /** A corner's x and y are in pixels, and its z is a value to interpolate. */
    static void triangle(Vector3dc a, Vector3dc b, Vector3dc c, int width, int height, Pixels pixels) {
        double area = cross(a, b, c.x(), c.y());
        if (area == 0) {
            return;
        }
        int left = (int) Math.max(0, Math.min(a.x(), Math.min(b.x(), c.x())));
        int right = (int) Math.min(width - 1, Math.max(a.x(), Math.max(b.x(), c.x())));
        int top = (int) Math.max(0, Math.min(a.y(), Math.min(b.y(), c.y())));
        int bottom = (int) Math.min(height - 1, Math.max(a.y(), Math.max(b.y(), c.y())));
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                double u = cross(b, c, column + 0.5, row + 0.5) / area;
                double v = cross(c, a, column + 0.5, row + 0.5) / area;
                double w = 1 - u - v;
                if (u >= OVERLAP && v >= OVERLAP && w >= OVERLAP) {
                    pixels.accept(column, row, u * a.z() + v * b.z() + w * c.z());
                }
            }
        }
    }

    private static double cross(Vector3dc from, Vector3dc to, double x, double y) {
        return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
    }

    /** Takes each covered pixel. */
    interface Pixels {
        void accept(int column, int row, double value);
    }
}
