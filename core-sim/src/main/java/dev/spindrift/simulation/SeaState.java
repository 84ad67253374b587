package dev.spindrift.simulation;

import dev.spindrift.geometry.Water;
import dev.spindrift.ocean.StokesWave;
import dev.spindrift.scene.OceanSpec;
import dev.spindrift.scene.Scene;
import dev.spindrift.scene.WaveSpec;
import java.util.List;

/** The sum of a scene's waves, as theory gives them. */
final class SeaState implements Water {
    private final WaveSpec[] atRest;
    private final StokesWave[] travelling;

    private SeaState(Scene scene, List<WaveSpec> waves) {
        double depth = scene.ocean().map(OceanSpec::depth).orElse(0.0);
        atRest = waves.toArray(WaveSpec[]::new);
        travelling = scene.waves().stream()
                .filter(WaveSpec.Stokes.class::isInstance)
                .map(WaveSpec.Stokes.class::cast)
                .map(wave ->
                        new StokesWave(wave.amplitude(), wave.wavelength(), wave.heading(), depth, scene.gravity()))
                .toArray(StokesWave[]::new);
    }

    /** All the waves; true only at t = 0. */
    static Water atStart(Scene scene) {
        return new SeaState(scene, scene.waves());
    }

    /** The travelling waves, which keep coming from outside the tank. */
    static Water swell(Scene scene) {
        return new SeaState(scene, List.of());
    }

    @Override
    public double height(double x, double z, double time) {
        double height = 0;
        for (WaveSpec wave : atRest) {
            if (wave instanceof WaveSpec.Hump hump) {
                double distance = Math.hypot(x - hump.centerX(), z - hump.centerZ()) / hump.radius();
                height += hump.amplitude() * Math.exp(-distance * distance);
            } else if (wave instanceof WaveSpec.Standing standing) {
                height += standing.amplitude() * Math.cos(2 * Math.PI * x / standing.wavelength());
            }
        }
        for (StokesWave wave : travelling) {
            height += wave.height(x, z, time);
        }
        return height;
    }

    @Override
    public double velocity(int axis, double x, double y, double z, double time) {
        double velocity = 0;
        for (StokesWave wave : travelling) {
            velocity += wave.velocity(axis, x, y, z, time);
        }
        return velocity;
    }
}
