package dev.spindrift.flip;

import dev.spindrift.compute.Ramp;
import dev.spindrift.flip.Rows.RowPass;

/**
 * Carries the projected velocity out into air, hulls and walls, layer by layer. Its change goes with it, so particles
 * at the surface keep their own velocity and are not dragged toward that of the water beneath.
 */
final class Extrapolation {
    /** The age, in {@link Fields#scratch}, of a face that the projection set. An unknown face's is 0. */
    static final float KNOWN = 100;

    private final Fields fields;
    private final RowPass extendPass = this::extend;
    private final RowPass risePass = this::continueRise;
    private float layer;

    Extrapolation(Fields fields) {
        this.fields = fields;
    }

    /** Reaches far enough for a step in which the water crosses up to {@code cells} cells. */
    void extend(double cells) {
        int layers = 2 + (int) Math.ceil(cells);
        for (int done = 1; done <= layers; done++) {
            layer = KNOWN - done;
            fields.active.run(extendPass);
        }
        fields.active.run(risePass);
    }

    /**
     * A wave's upward speed grows toward the surface, and copying it out from below would slow every wave by a share
     * that falls only with the first power of the cell size. So over level water, the first face in the air takes the
     * speed that leaves no divergence beneath it.
     */
    private double continueRise(int row, int first, int end, int worker) {
        float[] surface = fields.surface;
        float[][] velocity = fields.velocity;
        int up = fields.grid.stride[1];
        int on = fields.grid.stride[2];
        for (int cell = first; cell < end; cell++) {
            float below = surface[cell - up];
            if (below < 0 && surface[cell] >= 0 && surface[cell + up] >= 0 && fields.solid[cell] > 0) {
                float level = Ramp.clamp(2 * (surface[cell] - below) - 1, 0, 1);
                float spreading =
                        velocity[0][cell + 1] - velocity[0][cell] + velocity[2][cell + on] - velocity[2][cell];
                velocity[1][cell + up] += level * (velocity[1][cell] - spreading - velocity[1][cell + up]);
            }
        }
        return 0;
    }

    private double extend(int row, int first, int end, int worker) {
        for (int axis = 0; axis < 3; axis++) {
            GridKernels.FASTEST.extend(
                    fields.grid.stride,
                    fields.scratch[axis],
                    layer,
                    fields.velocity[axis],
                    fields.change[axis],
                    first,
                    end);
        }
        return 0;
    }
}
