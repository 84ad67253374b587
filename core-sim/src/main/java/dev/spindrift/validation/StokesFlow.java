package dev.spindrift.validation;

import dev.spindrift.compute.Profile;
import dev.spindrift.compute.Workers;
import dev.spindrift.coupling.Seam;
import dev.spindrift.flip.ExtraWater;
import dev.spindrift.flip.FlipDomain;
import dev.spindrift.flip.FlipSetup;
import dev.spindrift.geometry.Water;
import dev.spindrift.ocean.Ocean;
import dev.spindrift.ocean.OceanSetup;
import dev.spindrift.ocean.StokesWave;
import dev.spindrift.ocean.Tank;
import dev.spindrift.scene.CouplingSpec;
import dev.spindrift.validation.Finding.Figure;
import dev.spindrift.validation.Finding.Plot;
import dev.spindrift.validation.Finding.Series;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;

/** A Stokes wave's own field against the one that the ocean hands to FLIP, and against a box that lives on it. */
final class StokesFlow {
    private static final double WAVELENGTH = 12;
    private static final double AMPLITUDE = 0.1 * WAVELENGTH / (2 * Math.PI);
    private static final double HEADING = 25;
    private static final double DEPTH = 12;
    private static final double EDGE = 0.6;
    private static final double HALF_BOX = 6;
    private static final double BOX_DEPTH = 3;
    private static final Water WAVE = new StokesWave(AMPLITUDE, WAVELENGTH, HEADING, DEPTH, Gauges.GRAVITY);

    private StokesFlow() {}

    /** {@code cell} is FLIP's, in metres; the box meets the wave for {@code seconds}. */
    static Finding compare(int threads, double cell, double seconds) {
        double[] depths = {0, 0.15, 0.3, 0.45, 0.6, 1, 1.5, 2, 2.5};
        double[] errors = velocityErrors(depths, cell, threads);
        double speed = 3;
        Gauges gauges = Gauges.run(headSea(cell, seconds, speed), List.of(new double[] {-speed * seconds, 0}), threads);
        double[] theory = Arrays.stream(gauges.times())
                .map(t -> WAVE.height(-speed * seconds, 0, t))
                .toArray();
        // The gauge is in the box for the last two seconds, about a period.
        int from = (int) Math.round(theory.length * (1 - HALF_BOX / speed / seconds)) - 1;
        Gauges inBox = new Gauges(
                Arrays.copyOfRange(gauges.times(), from, theory.length),
                new double[][] {Arrays.copyOfRange(gauges.heights()[0], from, theory.length)},
                0,
                0);
        double[][] wanted = {Arrays.copyOfRange(theory, from, theory.length)};
        return new Finding(
                "Stokes wave",
                "A wave of steepness 0.1, 20 edges long. First the boundary integral along a box's sides, against the"
                        + " wave's own velocity. Then the box and its tank run into that swell at 3 m/s, over a gauge.",
                List.of(
                        new Figure(
                                "rms velocity error at the worst depth",
                                Arrays.stream(errors).max().orElseThrow(),
                                0,
                                0.03),
                        new Figure("rms height error in the box", inBox.errorFrom(wanted), 0, 0.2)),
                List.of(
                        new Plot(
                                "Interior velocity",
                                "depth under the surface (m)",
                                "rms error / speed",
                                List.of(new Series("boundary integral", depths, errors, true))),
                        new Plot(
                                "Head sea",
                                "time (s)",
                                "height (m)",
                                List.of(
                                        new Series("Stokes", gauges.times(), theory, true),
                                        gauges.series("hybrid", 0)))));
    }

    private static String headSea(double cell, double seconds, double speed) {
        // The tank follows a boat, which lies well clear of the box.
        return Gauges.toml("""
                time = {duration = %f, fps = 24}
                ocean = {size = [30, 24], center = [0, -100], depth = %f, edge = %f, follow = "pilot"}
                wave = [{kind = "stokes", amplitude = %f, wavelength = %f, heading = %f}]
                domain = [{min = [-%8$f, -%9$f, -%8$f], max = [%8$f, 1, %8$f], cell = %10$f, velocity = [-%7$f, 0]}]
                [[boat]]
                name = "pilot"
                hull = "box"
                length = 2
                at = [0, 100]
                motion = "straight"
                heading = 180
                speed = %7$f
                """, seconds, DEPTH, EDGE, AMPLITUDE, WAVELENGTH, HEADING, speed, HALF_BOX, BOX_DEPTH, cell);
    }

    private static double[] velocityErrors(double[] depths, double cell, int threads) {
        try (Workers workers = new Workers(threads)) {
            Profile profile = new Profile();
            Tank tank = new Tank(0, 0, 4 * WAVELENGTH, 4 * WAVELENGTH, DEPTH, WAVELENGTH);
            Ocean ocean = new Ocean(
                    new OceanSetup(tank, EDGE, true, Gauges.GRAVITY, WAVE, WAVE, WAVELENGTH),
                    List.of(),
                    workers,
                    profile);
            Vector3d min = new Vector3d(-HALF_BOX, -BOX_DEPTH, -HALF_BOX);
            FlipSetup box =
                    new FlipSetup(min, new Vector3d(HALF_BOX, 1, HALF_BOX), cell, false, Gauges.GRAVITY, 1, 1, 1, 0);
            FlipDomain domain = new FlipDomain(box, List.of(), WAVE, ExtraWater.NONE, workers, profile);
            Seam seam = new Seam(ocean, domain, CouplingSpec.DEFAULT, Gauges.GRAVITY, workers);
            double dt = ocean.stepLimit(0);
            ocean.step(dt, 0, 0, seam);
            seam.sampleOcean(0, 0);
            return Arrays.stream(depths)
                    .map(depth -> velocityError(seam.ocean(), depth, dt / 2))
                    .toArray();
        }
    }

    private static double velocityError(Water band, double depth, double time) {
        double error = 0;
        double speed = 0;
        for (double x = -HALF_BOX; x <= HALF_BOX; x += 0.07) {
            double z = HALF_BOX - 0.1;
            double y = WAVE.height(x, z, time) - depth;
            for (int axis = 0; axis < 3; axis++) {
                double exact = WAVE.velocity(axis, x, y, z, time);
                error += Math.pow(band.velocity(axis, x, y, z, time) - exact, 2);
                speed += exact * exact;
            }
        }
        return Math.sqrt(error / speed);
    }
}
