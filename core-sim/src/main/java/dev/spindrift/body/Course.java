package dev.spindrift.body;

/**
 * A prescribed track over the water.
 *
 * @param x where it starts, in metres
 * @param heading at the start, in degrees about +y from +x: ahead is (cos, -sin) in (x, z)
 * @param speed in m/s, from t = 0
 */
public record Course(double x, double z, double heading, double speed, Shape shape) {
    /** The track's form. */
    public sealed interface Shape {}

    /** Along the heading. */
    public record Straight() implements Shape {}

    /** Weaves {@code amplitude} metres to either side, port first, while making {@code speed} along the heading. */
    public record Sine(double amplitude, double wavelength) implements Shape {}

    /** Turns to port, or to starboard if the radius is negative. */
    public record Circle(double radius) implements Shape {}
}
