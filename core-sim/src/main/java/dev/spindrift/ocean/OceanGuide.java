package dev.spindrift.ocean;

/** What may steer the ocean's free surface from outside, at three points of a step. */
public interface OceanGuide {
    /** Leaves the ocean to itself. */
    OceanGuide NONE = new OceanGuide() {};

    /** Before the pressure solve: may set heights and loads. {@code elapsed} is the last step's length. */
    default void placeSurface(FreeSurface surface, double elapsed) {}

    /** After it: may set the velocities of this instant. */
    default void pushSurface(FreeSurface surface, double elapsed) {}

    /** Last: may set the velocities that carry the vertices over the coming step. */
    default void aimSurface(FreeSurface surface) {}
}
