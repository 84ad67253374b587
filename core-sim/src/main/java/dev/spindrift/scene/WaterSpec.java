package dev.spindrift.scene;

import org.joml.Vector3dc;

/** More water at t = 0, at rest, inside a FLIP domain. */
public sealed interface WaterSpec {
    /** An axis-aligned block. */
    record Box(Vector3dc min, Vector3dc max) implements WaterSpec {}

    /** A sphere. */
    record Ball(Vector3dc center, double radius) implements WaterSpec {}
}
