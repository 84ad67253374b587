package dev.spindrift.validation;

/** The steady free waves of a Wigley hull in deep water, by thin-ship theory (Michell 1898). In metres and seconds. */
record Michell(double length, double beam, double draft, double speed, double shortestWave) {
    private static final int DIRECTIONS = 2000;

    /** The height at a point behind the hull's middle; 0 until the stern has passed, where free waves begin. */
    double height(double astern, double abeam) {
        if (astern < length / 2) {
            return 0;
        }
        double transverse = Gauges.GRAVITY / (speed * speed);
        double widest = Math.acos(Math.sqrt(transverse * shortestWave / (2 * Math.PI)));
        double sum = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            double angle = widest * (2 * (i + 0.5) / DIRECTIONS - 1);
            double cosine = Math.cos(angle);
            double k = transverse / (cosine * cosine);
            double phase = k * (astern * cosine + abeam * Math.sin(angle));
            sum -= k * k * volumeSpectrum(k, k * cosine) * Math.sin(phase);
        }
        return sum * 2 * widest / DIRECTIONS / Math.PI;
    }

    /** The integral over the hull's volume of exp(k y) cos(along x). */
    private double volumeSpectrum(double k, double along) {
        double a = along * length / 2;
        double lengthwise = 2 * length * (Math.sin(a) - a * Math.cos(a)) / (a * a * a);
        double d = k * draft;
        double downward = draft * (d * d - 2 + 2 * (1 + d) * Math.exp(-d)) / (d * d * d);
        return beam * lengthwise * downward;
    }
}
