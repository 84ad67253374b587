package dev.spindrift.flip;

/** Hears what each wetted patch of a hull does to the water, summed over a step. */
@FunctionalInterface
public interface HullLoad {
    /** For those with no use for it. */
    HullLoad IGNORED = (solid, x, z, lift, hollow, swept) -> {};

    /**
     * One patch, at a world position.
     *
     * @param lift the upward impulse on it over density, in m^4/s
     * @param hollow the volume between it and y = 0, negative under a hull's bottom, times the step, in m^3 s
     * @param swept the volume that it gave way by, in m^3; negative where it drove water out
     */
    void add(Solid solid, double x, double z, double lift, double hollow, double swept);
}
