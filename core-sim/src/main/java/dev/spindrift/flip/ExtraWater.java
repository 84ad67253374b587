package dev.spindrift.flip;

/** Water at rest that a domain holds at t = 0, besides the sea. */
@FunctionalInterface
public interface ExtraWater {
    ExtraWater NONE = (x, y, z) -> Double.POSITIVE_INFINITY;

    /** From a world position to its surface, in metres; negative inside. */
    double distance(double x, double y, double z);
}
