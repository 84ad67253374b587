package dev.spindrift.scene;

/**
 * How FLIP steers the ocean.
 *
 * @param samplingDepth how many cells below its surface FLIP's velocity is read, 0 to 8
 * @param hullPressure whether the ocean feels the pressure under a hull
 */
public record CouplingSpec(Guidance guidance, double samplingDepth, boolean hullPressure) {
    public static final CouplingSpec DEFAULT = new CouplingSpec(Guidance.RELAXATION, 0, true);

    /** The rule that moves ocean vertices inside a domain. */
    public enum Guidance {
        /** Height and velocity relax toward FLIP's. */
        RELAXATION,
        /** The guided advection of Huang et al. 2021, section 3.2. */
        PAPER
    }
}
