package dev.spindrift.export;

/**
 * A rectangle of the world, seen from above with x to the right and z downward, and the pixels that show it.
 *
 * @param scale pixels to a metre
 */
record View(double minX, double minZ, double scale, int width, int height) {
    static View fitting(double minX, double minZ, double sizeX, double sizeZ, int maxWidth, int maxHeight) {
        double scale = Math.min(maxWidth / sizeX, maxHeight / sizeZ);
        return new View(minX, minZ, scale, pixels(sizeX * scale), pixels(sizeZ * scale));
    }

    double column(double x) {
        return (x - minX) * scale;
    }

    double row(double z) {
        return (z - minZ) * scale;
    }

    private static int pixels(double extent) {
        return Math.max(1, (int) Math.round(extent));
    }
}
