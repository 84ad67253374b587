package dev.spindrift.scene;

/**
 * The FLIP solver's settings.
 *
 * @param blend the share of a particle's own velocity that it keeps each step, 0 (PIC) to 1
 * @param cfl how many cells water or a hull may cross in a substep, above 0 and at most 3
 * @param tolerance the largest divergence left by the pressure solve, relative to that before it
 * @param friction how strongly a hull drags the water of the cells that it cuts, 0 to 1
 */
public record FlipSpec(double blend, double cfl, double tolerance, double friction) {
    public static final FlipSpec DEFAULT = new FlipSpec(0.95, 2.5, 1e-4, 0);
}
