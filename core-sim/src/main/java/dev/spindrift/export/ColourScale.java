package dev.spindrift.export;

import java.util.Arrays;

/**
 * A diverging colour map for heights: blue troughs, pale still water, red crests.
 *
 * @param level the height of still water, in metres
 * @param reach how far above and below it the colours saturate
 */
record ColourScale(double level, double reach) {
    private static final int[] STOPS = {
        0x0B2A55, 0x16579C, 0x3F8FC6, 0x9CC9E2, 0xF3F4F1, 0xF7C69B, 0xE98752, 0xBF3E2E, 0x6E1222
    };
    /** The share of the disturbed water that stays within the scale; a bow wave or spray does not set it. */
    private static final double COVERED = 0.985;
    /** Water counts as disturbed above this share of the highest waves, so a wide calm does not set it either. */
    private static final double CALM = 0.02;
    /** Small waves get this many times their linear share of the colours, so that the far wake shows. */
    private static final double BOOST = 2;

    /** The reach is at least {@code least}, so that noise on a flat sea is not blown up. */
    static ColourScale fitting(double[] heights, double level, double least) {
        double[] offsets =
                Arrays.stream(heights).map(h -> Math.abs(h - level)).sorted().toArray();
        double calm = CALM * quantile(offsets, 0.999);
        double[] disturbed = Arrays.stream(offsets).filter(h -> h > calm).toArray();
        return new ColourScale(level, RoundNumbers.atLeast(Math.max(least, quantile(disturbed, COVERED)), 1, 2, 3, 5));
    }

    /** Of sorted values; 0 if there are none. */
    static double quantile(double[] sorted, double share) {
        return sorted.length == 0 ? 0 : sorted[(int) (share * (sorted.length - 1))];
    }

    /** Where a height lies along the colours, from 0 to 1. */
    double position(double height) {
        double t = Math.max(-1, Math.min(1, (height - level) / reach));
        return 0.5 + 0.5 * BOOST * t / (1 + (BOOST - 1) * Math.abs(t));
    }

    static int colourAt(double position) {
        double along = position * (STOPS.length - 1);
        int stop = Math.min((int) along, STOPS.length - 2);
        return Canvas.mix(STOPS[stop], STOPS[stop + 1], along - stop);
    }
}
