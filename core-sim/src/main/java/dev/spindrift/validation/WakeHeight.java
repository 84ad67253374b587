package dev.spindrift.validation;

import dev.spindrift.validation.Finding.Figure;
import dev.spindrift.validation.Finding.Plot;
import dev.spindrift.validation.Finding.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A Wigley hull's wake against thin-ship theory, against a larger box, and against FLIP alone. */
final class WakeHeight {
    private static final double FROUDE = 0.5;
    private static final double EDGE = 0.6;
    /** Where the gauges stand, in lengths: far enough down the course for the wake to be steady. */
    private static final double GATE = 6;
    /** How far the boat runs on past them, in lengths. */
    private static final double BEYOND = 5;

    private WakeHeight() {}

    /** {@code cells} is the number of FLIP cells to the hull's length. */
    static Finding againstTheory(int threads, int cells, boolean withOthers) {
        Tow tow = new Tow("wigley", FROUDE, cells);
        double[] abeam = {1.05, 1.2, 1.35};
        List<double[]> probes = Tow.gauges(GATE, abeam);
        String sea = tow.boat(GATE + BEYOND) + tow.openSea(BEYOND + 1, 2.5, EDGE);
        Gauges ours = Gauges.run(sea + tow.box(1, 0.45), probes, threads);
        Michell michell = new Michell(Tow.LENGTH, Tow.LENGTH / 10, Tow.LENGTH / 16, tow.speed(), 4 * EDGE);
        double[][] theory = new double[abeam.length][];
        Arrays.setAll(
                theory,
                i -> Arrays.stream(ours.times())
                        .map(t -> michell.height(tow.speed() * t - GATE * Tow.LENGTH, abeam[i] * Tow.LENGTH))
                        .toArray());
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure("rms height / theory", Gauges.rms(ours.heights()) / Gauges.rms(theory), 0.75, 1.25),
                Figure.reported("rms error from theory", ours.errorFrom(theory))));
        List<Series> curves = new ArrayList<>(
                List.of(new Series("Michell", ours.times(), theory[0], true), ours.series("20 x 9 m box", 0)));
        if (withOthers) {
            Gauges doubled = Gauges.run(sea + tow.box(2, 0.9), probes, threads);
            String paperGuidance = "coupling = {guidance = \"paper\", sampling_depth = 3, hull_pressure = false}\n"
                    + "flip = {friction = 0.8}\n";
            Gauges paper = Gauges.run(sea + tow.box(1, 0.45) + paperGuidance, probes, threads);
            figures.add(new Figure("rms change with the box doubled", ours.errorFrom(doubled.heights()), 0, 0.15));
            figures.add(Figure.reported("rms error from theory, the paper's guidance", paper.errorFrom(theory)));
            curves.add(doubled.series("40 x 18 m box", 0));
            curves.add(paper.series("the paper's guidance", 0));
        }
        return new Finding(
                "Wake height",
                "A 10 m Wigley hull at Froude number 0.5, " + cells + " cells long, passes three gauges 10.5 to 13.5 m"
                        + " abeam. Theory is Michell's, for waves of four edges or longer.",
                figures,
                List.of(new Plot("The nearest gauge", "time (s)", "height (m)", curves)));
    }

    static Finding againstFlipAlone(int threads, int cells) {
        Tow tow = new Tow("wigley", FROUDE, cells);
        List<double[]> probes = Tow.gauges(1.5, 0.55, 0.7, 0.85);
        String ocean = Gauges.toml(
                "ocean = {size = [75, 28], center = [22.5, 0], depth = 6, edge = %f, walls = \"reflecting\"}%n", EDGE);
        String tank =
                Gauges.toml("domain = [{min = [-15, -6, -14], max = [60, 1.5, 14], cell = %f}]%n", Tow.LENGTH / cells);
        Gauges hybrid = Gauges.run(tow.boat(4.8) + ocean + tow.box(1, 0.45), probes, threads);
        Gauges alone = Gauges.run(tow.boat(4.8) + tank, probes, threads);
        return new Finding(
                "Hybrid against brute force",
                "The same hull, " + cells + " cells long, in a closed tank of 75 x 28 x 6 m: all FLIP, and then a"
                        + " 20 x 9 m box in the ocean. Three gauges stand 5.5 to 8.5 m abeam.",
                List.of(
                        new Figure("rms difference", hybrid.errorFrom(alone.heights()), 0, 0.25),
                        Figure.reported("seconds, FLIP alone", alone.seconds()),
                        Figure.reported("seconds, hybrid", hybrid.seconds()),
                        Figure.reported("megabytes, FLIP alone", alone.megabytes()),
                        Figure.reported("megabytes, hybrid", hybrid.megabytes())),
                List.of(new Plot(
                        "The nearest gauge",
                        "time (s)",
                        "height (m)",
                        List.of(alone.series("FLIP alone", 0), hybrid.series("hybrid", 0)))));
    }
}
