package dev.spindrift.flip;

/** Hears where the water bears a hull up. */
@FunctionalInterface
public interface HullLoad {
    /** For those with no use for it. */
    HullLoad IGNORED = (solid, x, z, impulse) -> {};

    /** An upward impulse over density, in m^4/s, at a world position. */
    void add(Solid solid, double x, double z, double impulse);
}
