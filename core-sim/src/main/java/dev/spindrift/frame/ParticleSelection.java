package dev.spindrift.frame;

/** Which FLIP particles a frame holds. */
public enum ParticleSelection {
    NONE,
    /** Spray, and those within a cell or so of the free surface. */
    SURFACE,
    ALL
}
