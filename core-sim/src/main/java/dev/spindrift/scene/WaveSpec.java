package dev.spindrift.scene;

/** One term of the water's shape at t = 0, in metres. Several add up. */
public sealed interface WaveSpec {
    /** {@code amplitude * exp(-r^2 / radius^2)}, at rest. */
    record Hump(double centerX, double centerZ, double radius, double amplitude) implements WaveSpec {}

    /** {@code amplitude * cos(2 pi x / wavelength)}, at rest. */
    record Standing(double amplitude, double wavelength) implements WaveSpec {}

    /** A wave that travels toward {@code heading}, in degrees, with a crest at the origin at t = 0. */
    record Stokes(double amplitude, double wavelength, double heading) implements WaveSpec {}
}
