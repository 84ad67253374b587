package dev.spindrift.validation;

import dev.spindrift.validation.Finding.Figure;
import dev.spindrift.validation.Finding.Plot;
import dev.spindrift.validation.Finding.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The angle of a speedboat's highest waves, which narrows from Kelvin's 19.5 degrees as the boat speeds up. */
final class WakeAngle {
    // The simulated angles that Huang et al. 2021 plot for their own 10 m boat, at 3 to 13 m/s.
    private static final double[] PAPER_FROUDE = IntStream.rangeClosed(3, 13)
            .mapToDouble(speed -> speed / Math.sqrt(98))
            .toArray();
    private static final double[] PAPER_DEGREES = {18, 19, 19, 17.5, 15.5, 13, 11, 9.5, 8, 7, 6.5};

    // The stretch of each ray that is weighed, in lengths from the boat's middle.
    private static final double NEAR = 3;
    private static final double FAR = 7;
    /** Between gauges, in lengths. */
    private static final double SPACING = 0.025;
    /** Where they stand along the course, in lengths. */
    private static final double GATE = 8;

    private WakeAngle() {}

    /** {@code cells} is the number of FLIP cells to the hull's length. */
    static Finding compare(int threads, int cells, double... froudes) {
        List<Figure> figures = new ArrayList<>();
        double[] degrees = new double[froudes.length];
        for (int i = 0; i < froudes.length; i++) {
            degrees[i] = measure(new Tow("speedboat", froudes[i], cells), threads);
            double published = published(froudes[i]);
            figures.add(new Figure("degrees at Froude number " + froudes[i], degrees[i], published - 3, published + 3));
        }
        List<Series> curves = List.of(
                new Series("Huang et al. 2021", PAPER_FROUDE, PAPER_DEGREES, true),
                new Series("hybrid", froudes, degrees, false));
        return new Finding(
                "Wake angle",
                "A 10 m speedboat, " + cells + " cells long. The angle is that of the ray with the most wave energy"
                        + " from three to seven lengths astern, and should be within 3 degrees of the paper's.",
                figures,
                List.of(new Plot("Angle against speed", "Froude number", "degrees", curves)));
    }

    private static double published(double froude) {
        double at = (froude - PAPER_FROUDE[0]) / (PAPER_FROUDE[1] - PAPER_FROUDE[0]);
        int below = Math.max(0, Math.min(PAPER_DEGREES.length - 2, (int) at));
        return PAPER_DEGREES[below] + (at - below) * (PAPER_DEGREES[below + 1] - PAPER_DEGREES[below]);
    }

    private static double measure(Tow tow, int threads) {
        double[] abeam = IntStream.range(0, 120).mapToDouble(i -> i * SPACING).toArray();
        // The transverse waves must be a dozen edges long.
        double edge = Math.min(0.7, 2 * Math.PI * tow.froude() * tow.froude() * Tow.LENGTH / 12);
        String scene = tow.boat(GATE + FAR + 0.1) + tow.openSea(FAR + 1, 3.5, edge) + tow.box(1.2, 0.5);
        Gauges gauges = Gauges.run(scene, Tow.gauges(GATE, abeam), threads);
        double best = 0;
        double mostEnergy = 0;
        for (double degrees = 2; degrees <= 23; degrees += 0.25) {
            double energy = 0;
            for (int offset = -2; offset <= 2; offset++) {
                energy += (3 - Math.abs(offset)) * energy(tow, gauges, Math.toRadians(degrees + offset / 2.0));
            }
            best = energy > mostEnergy ? degrees : best;
            mostEnergy = Math.max(energy, mostEnergy);
        }
        return best;
    }

    /** Along one ray, weighted by distance to undo the waves' spreading. */
    private static double energy(Tow tow, Gauges gauges, double angle) {
        double energy = 0;
        for (double r = NEAR; r < FAR; r += SPACING) {
            double time = (GATE + r * Math.cos(angle)) * Tow.LENGTH / tow.speed();
            int gauge = (int) Math.round(r * Math.sin(angle) / SPACING);
            double height = gauges.heights()[gauge][(int) Math.round(time / gauges.times()[1])];
            energy += r * height * height;
        }
        return energy;
    }
}
