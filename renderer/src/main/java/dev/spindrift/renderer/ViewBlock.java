package dev.spindrift.renderer;

import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The uniform block of lib/view.glsl. The eye is subtracted from every position in doubles, so that the floats which
 * reach the GPU are small however far the boat has gone.
 */
final class ViewBlock {
    /** The near plane's share of the distance to the target. There is no far plane. */
    private static final double NEAR = 0.02;

    private final StreamBuffer buffer;
    private final float[] block = new float[40];
    private final Matrix4f matrix = new Matrix4f();
    private final Vector3d sight = new Vector3d();

    ViewBlock(GlObjects objects) {
        buffer = new StreamBuffer(objects);
    }

    void bind(Camera camera, Vector3dc frameOrigin, int width, int height) {
        camera.target.sub(camera.eye, sight);
        float angle = (float) Math.toRadians(camera.fieldOfView);
        // Looking straight down, +x is up the picture.
        float plumb = sight.x == 0 && sight.z == 0 ? 1 : 0;
        matrix.setPerspective(angle, (float) width / height, (float) (NEAR * sight.length()), Float.POSITIVE_INFINITY)
                .lookAlong((float) sight.x, (float) sight.y, (float) sight.z, plumb, 1 - plumb, 0);
        matrix.get(block, 0);
        matrix.invert().get(block, 16);
        for (int axis = 0; axis < 3; axis++) {
            block[32 + axis] = (float) (frameOrigin.get(axis) - camera.eye.get(axis));
        }
        block[35] = (float) camera.eye.y;
        block[36] = PatternTexture.wrap(camera.eye.x);
        block[37] = PatternTexture.wrap(camera.eye.z);
        block[38] = (float) (0.5 * height / Math.tan(0.5 * angle));
        buffer.write(block);
        Slot.Block.VIEW.bind(buffer);
    }
}
