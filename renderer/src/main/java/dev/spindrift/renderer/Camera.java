package dev.spindrift.renderer;

import org.joml.Vector3d;

/** An upright view of the world. Its owner updates it in place. */
public final class Camera {
    /** In world coordinates, in metres. */
    public final Vector3d eye = new Vector3d(-20, 8, 0);
    /** The point in the middle of the picture. */
    public final Vector3d target = new Vector3d();
    /** From the bottom of the picture to the top, in degrees. */
    public double fieldOfView = 48;
}
