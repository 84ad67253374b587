package dev.spindrift.flip;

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
