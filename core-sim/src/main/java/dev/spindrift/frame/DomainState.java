package dev.spindrift.frame;

import org.joml.Vector3d;

/** A FLIP box in one frame, in world coordinates. */
public final class DomainState {
    public final Vector3d min = new Vector3d();
    public final Vector3d max = new Vector3d();
}
