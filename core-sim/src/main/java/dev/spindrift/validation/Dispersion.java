package dev.spindrift.validation;

import dev.spindrift.validation.Finding.Figure;
import dev.spindrift.validation.Finding.Plot;
import dev.spindrift.validation.Finding.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The ocean's standing waves against Airy's dispersion relation, from shallow water to deep. */
final class Dispersion {
    private static final double WAVELENGTH = 12;
    private static final double WAVENUMBER = 2 * Math.PI / WAVELENGTH;
    private static final int PERIODS = 6;

    private Dispersion() {}

    /** {@code depths} are in units of one over the wavenumber. */
    static Finding compare(int threads, double... depths) {
        List<Figure> figures = new ArrayList<>();
        double[] measured = new double[depths.length];
        for (int i = 0; i < depths.length; i++) {
            double theory = Math.sqrt(Math.tanh(depths[i]));
            measured[i] = frequency(depths[i], threads) / Math.sqrt(Gauges.GRAVITY * WAVENUMBER);
            figures.add(new Figure("frequency / theory at kh = " + depths[i], measured[i] / theory, 0.99, 1.01));
        }
        double[] smooth = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> i * depths[depths.length - 1] / 100)
                .toArray();
        double[] airy =
                Arrays.stream(smooth).map(kh -> Math.sqrt(Math.tanh(kh))).toArray();
        List<Series> curves =
                List.of(new Series("Airy", smooth, airy, true), new Series("ocean", depths, measured, false));
        return new Finding(
                "Dispersion",
                "A low standing wave, 20 edges long, swings for six periods between reflecting walls.",
                figures,
                List.of(new Plot("Frequency against depth", "kh", "frequency / deep water's", curves)));
    }

    private static double frequency(double kh, int threads) {
        double period = 2 * Math.PI / Math.sqrt(Gauges.GRAVITY * WAVENUMBER * Math.tanh(kh));
        String scene = Gauges.toml("""
                time = {duration = %f, fps = 24}
                ocean = {size = [%f, %f], depth = %f, edge = %f, walls = "reflecting"}
                wave = [{kind = "standing", wavelength = %2$f, amplitude = 0.01}]
                """, PERIODS * period, WAVELENGTH, WAVELENGTH / 2, kh / WAVENUMBER, WAVELENGTH / 20);
        Gauges gauges = Gauges.run(scene, List.of(new double[] {0, 0}), threads);
        double[] t = gauges.times();
        double[] h = gauges.heights()[0];
        double[] crossings = IntStream.range(1, t.length)
                .filter(i -> h[i - 1] < 0 && h[i] >= 0)
                .mapToDouble(i -> t[i] - (t[i] - t[i - 1]) * h[i] / (h[i] - h[i - 1]))
                .toArray();
        return 2 * Math.PI * (crossings.length - 1) / (crossings[crossings.length - 1] - crossings[0]);
    }
}
