package dev.spindrift.frame;

import dev.spindrift.body.Pose;
import org.joml.Vector3d;

/** A boat in one frame. */
public final class BoatState {
    public final Pose pose = new Pose();
    /** The water's force on the hull, in newtons, averaged over the frame. */
    public final Vector3d force = new Vector3d();
}
