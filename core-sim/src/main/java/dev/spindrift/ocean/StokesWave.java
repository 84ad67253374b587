package dev.spindrift.ocean;

import dev.spindrift.geometry.Water;

/** A travelling wave to second order in its steepness, in water of any depth (Stokes 1847). */
public final class StokesWave implements Water {
    private final double depth;
    private final double wavenumber;
    private final double frequency;
    private final double[] direction;
    private final double amplitude;
    private final double secondAmplitude;
    // The two harmonics' speeds at y = 0, short of the floor's image.
    private final double speed;
    private final double secondSpeed;

    /** It has a crest at the origin at t = 0, and travels toward {@code degrees} about +y from +x. */
    public StokesWave(double amplitude, double wavelength, double degrees, double depth, double gravity) {
        this.depth = depth;
        this.amplitude = amplitude;
        wavenumber = 2 * Math.PI / wavelength;
        double tanh = Math.tanh(wavenumber * depth);
        frequency = Math.sqrt(gravity * wavenumber * tanh);
        double heading = Math.toRadians(degrees);
        direction = new double[] {Math.cos(heading), 0, -Math.sin(heading)};
        // Written with exp(-2kh), which cannot overflow in deep water as sinh(kh) does.
        double image = Math.exp(-2 * wavenumber * depth);
        double steepness = wavenumber * amplitude;
        secondAmplitude = amplitude * steepness * (3 - tanh * tanh) / (4 * tanh * tanh * tanh);
        speed = amplitude * frequency / (1 - image);
        secondSpeed = 6 * amplitude * steepness * frequency * image / Math.pow(1 - image, 4);
    }

    @Override
    public double height(double x, double z, double time) {
        double cosine = Math.cos(phase(x, z, time));
        return amplitude * cosine + secondAmplitude * (2 * cosine * cosine - 1);
    }

    @Override
    public double velocity(int axis, double x, double y, double z, double time) {
        double phase = phase(x, z, time);
        double direct = Math.exp(wavenumber * y);
        double image = Math.exp(-wavenumber * (y + 2 * depth));
        if (axis == 1) {
            return speed * (direct - image) * Math.sin(phase)
                    + secondSpeed * (direct * direct - image * image) * Math.sin(2 * phase);
        }
        return direction[axis]
                * (speed * (direct + image) * Math.cos(phase)
                        + secondSpeed * (direct * direct + image * image) * Math.cos(2 * phase));
    }

    private double phase(double x, double z, double time) {
        return wavenumber * (x * direction[0] + z * direction[2]) - frequency * time;
    }
}
