package dev.spindrift.scene;

import static dev.spindrift.scene.TomlWriter.figure;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An axis-aligned box, in metres. Its comparisons forgive the rounding of decimals. */
record Region(Vector3dc min, Vector3dc max) {
    private static final double SLACK = 1e-7;
    private static final String AXES = "xyz";

    /** From a section's {@code min} and {@code max}. */
    static Region read(Section section) throws SceneException {
        Vector3dc min = section.point("min");
        Vector3dc max = section.point("max");
        for (int axis = 0; axis < 3; axis++) {
            if (min.get(axis) >= max.get(axis)) {
                throw section.error(
                        "min",
                        nameOf(axis) + " = " + figure(min.get(axis)) + " is not under max's " + figure(max.get(axis)),
                        "put the lower corner in min and the upper in max");
            }
        }
        return new Region(min, max);
    }

    static Region around(Vector3dc center, double reach) {
        return new Region(
                center.sub(reach, reach, reach, new Vector3d()), center.add(reach, reach, reach, new Vector3d()));
    }

    static char nameOf(int axis) {
        return AXES.charAt(axis);
    }

    static boolean isUnder(double length, double least) {
        return length < least - SLACK;
    }

    double size(int axis) {
        return max.get(axis) - min.get(axis);
    }

    double volume() {
        return size(0) * size(1) * size(2);
    }

    Region moved(double x, double z) {
        return new Region(min.add(x, 0, z, new Vector3d()), max.add(x, 0, z, new Vector3d()));
    }

    boolean contains(Region other) {
        return covers(other) && spans(other, 1);
    }

    /** Whether this contains the other when seen from above. */
    boolean covers(Region other) {
        return spans(other, 0) && spans(other, 2);
    }

    boolean overlaps(Region other) {
        for (int axis = 0; axis < 3; axis++) {
            if (other.min.get(axis) >= max.get(axis) || other.max.get(axis) <= min.get(axis)) {
                return false;
            }
        }
        return true;
    }

    /** Its extent from above, for a message. */
    String plan() {
        return "x " + figure(min.x()) + " to " + figure(max.x()) + ", z " + figure(min.z()) + " to " + figure(max.z());
    }

    private boolean spans(Region other, int axis) {
        return !isUnder(other.min.get(axis), min.get(axis)) && !isUnder(max.get(axis), other.max.get(axis));
    }
}
