package dev.spindrift.validation;

import dev.spindrift.validation.Finding.Figure;
import dev.spindrift.validation.Finding.Plot;
import java.util.Arrays;
import java.util.List;

/** The rings of a collapsing hump, sent across seams and into walls, against the same rings in open ocean. */
final class Rings {
    private Rings() {}

    /** FLIP's cell and the ocean's edge are in metres; the hump's radius is 2.5 m. */
    static Finding acrossSeams(int threads, double cell, double edge) {
        List<double[]> probes = List.of(new double[] {8, 5}, new double[] {10, 0}, new double[] {3, 10});
        String outside = sea(44, edge, 10, "reflecting", -9, -5);
        String inside = sea(44, edge, 10, "reflecting", 0, 0);
        String box = Gauges.toml("[[domain]]%nmin = [-5, -2.5, -5]%nmax = [5, 1, 5]%ncell = %f%n", cell);
        String moving = Gauges.toml(
                "[[domain]]%nmin = [5, -2.5, -15]%nmax = [15, 1, -5]%ncell = %f%nvelocity = [-2.4, 1.8]%n", cell);
        Gauges open = Gauges.run(outside, probes, threads);
        Gauges crossing = Gauges.run(outside + box, probes, threads);
        Gauges swept = Gauges.run(outside + moving, probes, threads);
        Gauges openCentre = Gauges.run(inside, probes, threads);
        Gauges leaving = Gauges.run(inside + box, probes, threads);
        return new Finding(
                "Seam transmission",
                "A hump 0.3 m high collapses outside or inside a 10 m FLIP box. Three gauges beyond the box are"
                        + " compared with the same ocean without it.",
                List.of(
                        new Figure("rms error, crossing a still box", crossing.errorFrom(open.heights()), 0, 0.2),
                        new Figure("rms error, crossing a moving box", swept.errorFrom(open.heights()), 0, 0.2),
                        new Figure("rms error, leaving a box", leaving.errorFrom(openCentre.heights()), 0, 0.2)),
                List.of(
                        plot(
                                "Crossing",
                                open.series("no box", 0),
                                crossing.series("still box", 0),
                                swept.series("moving box", 0)),
                        plot("Leaving", openCentre.series("no box", 0), leaving.series("box", 0))));
    }

    static Finding intoWalls(int threads, double edge) {
        // Beside the wall, the rings meet it head on, at 45 degrees and at 60.
        List<double[]> probes = List.of(new double[][] {{11, 0}, {11, 11}, {11, -19}});
        List<double[]> shifted =
                probes.stream().map(at -> new double[] {at[0] + 18, at[1]}).toList();
        Gauges open = Gauges.run(sea(60, edge, 15, "absorbing", 0, 0), probes, threads);
        Gauges walled = Gauges.run(sea(60, edge, 15, "absorbing", 18, 0), shifted, threads);
        double worst = 0;
        for (int probe = 0; probe < probes.size(); probe++) {
            double[] free = open.heights()[probe];
            double highest = Arrays.stream(free).map(Math::abs).max().orElseThrow();
            for (int index = 0; index < free.length; index++) {
                worst = Math.max(worst, Math.abs(walled.heights()[probe][index] - free[index]) / highest);
            }
        }
        return new Finding(
                "Absorbing walls",
                "The same hump 12 m from a wall, and in the middle of the tank. What differs at three gauges, a metre"
                        + " from that wall, has come back from it.",
                List.of(new Figure("highest echo / highest wave", worst, 0, 0.05)),
                List.of(plot("Head on", open.series("open water", 0), walled.series("by the wall", 0))));
    }

    private static String sea(double side, double edge, double duration, String walls, double x, double z) {
        return Gauges.toml("""
                time = {duration = %f, fps = 24}
                ocean = {size = [%f, %2$f], depth = 10, edge = %f, walls = "%s"}
                wave = [{kind = "hump", center = [%f, %f], radius = 2.5, amplitude = 0.3}]
                """, duration, side, edge, walls, x, z);
    }

    private static Plot plot(String title, Finding.Series... series) {
        return new Plot(title, "time (s)", "height (m)", List.of(series));
    }
}
