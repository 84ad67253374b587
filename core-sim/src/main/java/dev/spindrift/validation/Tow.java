package dev.spindrift.validation;

import java.util.Arrays;
import java.util.List;

/**
 * A 10 m hull towed along +x from the origin, past a row of gauges. In a steady wake, each gauge's record is a cut
 * along the course.
 *
 * @param cells FLIP cells to the hull's length
 */
record Tow(String hull, double froude, int cells) {
    /** In metres. */
    static final double LENGTH = 10;

    double speed() {
        return froude * Math.sqrt(Gauges.GRAVITY * LENGTH);
    }

    /** The scene's time and boat, for a run of so many lengths. */
    String boat(double lengths) {
        return Gauges.toml("""
                time = {duration = %f, fps = %d}
                boat = [{name = "model", hull = "%s", length = %f, motion = "straight", speed = %f}]
                """, lengths * LENGTH / speed(), Math.round(4 * speed()), hull, LENGTH, speed());
    }

    /** Deep water that travels with the boat; the sizes are in lengths. */
    String openSea(double astern, double abeam, double edge) {
        return Gauges.toml(
                "ocean = {size = [%f, %f], center = [%f, 0], depth = 40, edge = %f, follow = \"model\"}%n",
                (astern + 3) * LENGTH, 2 * abeam * LENGTH, (3 - astern) / 2 * LENGTH, edge);
    }

    /** A box around the boat; the half sizes are in lengths. */
    String box(double along, double across) {
        return Gauges.toml(
                "domain = [{follow = \"model\", min = [-%f, -3, -%f], max = [%1$f, 1.5, %2$f], cell = %f}]%n",
                along * LENGTH, across * LENGTH, LENGTH / cells);
    }

    /** Gauges beside the point that is {@code along} lengths down the course, so many lengths abeam. */
    static List<double[]> gauges(double along, double... abeam) {
        return Arrays.stream(abeam)
                .mapToObj(z -> new double[] {along * LENGTH, z * LENGTH})
                .toList();
    }
}
