package dev.spindrift.export;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers that read well on a scale. */
final class RoundNumbers {
    private static final int DECIMALS = 6;

    private RoundNumbers() {}

    /** The least of 1, 2, 3, 5 and their multiples by powers of ten that is at least this positive value. */
    static double atLeast(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        for (int leading : new int[] {1, 2, 3, 5}) {
            if (leading * decade >= value) {
                return leading * decade;
            }
        }
        return 10 * decade;
    }

    static String label(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
