package dev.spindrift.export;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers that read well on a scale. */
public final class RoundNumbers {
    private static final int DECIMALS = 6;

    private RoundNumbers() {}

    /** The least number, of those that are a given digit times a power of ten, that reaches a positive value. */
    public static double atLeast(double value, int... digits) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        for (int leading : digits) {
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
