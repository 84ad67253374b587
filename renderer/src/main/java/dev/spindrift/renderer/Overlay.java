package dev.spindrift.renderer;

/** Lines that show how the solver sees the water. */
public enum Overlay {
    /** The edges of the ocean mesh. */
    WIREFRAME,
    /** The outline of each FLIP domain. */
    DOMAIN_BOXES
}
