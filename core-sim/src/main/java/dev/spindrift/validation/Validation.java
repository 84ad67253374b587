package dev.spindrift.validation;

import java.util.Locale;

/** The solver's comparisons with theory, with brute force and with the paper, all at default settings. */
public enum Validation {
    DISPERSION,
    SEAMS,
    WALLS,
    STOKES,
    HEIGHT,
    BRUTE,
    ANGLE;

    /** Takes from seconds to minutes. */
    public Finding run(int threads) {
        return switch (this) {
            case DISPERSION -> Dispersion.compare(threads, 0.5, 1, 2, 4, 8);
            case SEAMS -> Rings.acrossSeams(threads, 0.2, 0.6);
            case WALLS -> Rings.intoWalls(threads, 0.6);
            case STOKES -> StokesFlow.compare(threads, 0.2, 20);
            case HEIGHT -> WakeHeight.againstTheory(threads, 80, true);
            case BRUTE -> WakeHeight.againstFlipAlone(threads, 60);
            case ANGLE -> WakeAngle.compare(threads, 40, 0.3, 0.5, 0.7, 0.9, 1.1, 1.3);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
