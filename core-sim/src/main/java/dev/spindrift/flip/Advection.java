package dev.spindrift.flip;

import dev.spindrift.compute.Ramp;
import dev.spindrift.flip.Rows.RowPass;

/**
 * The midpoint rule on the grid. The velocity half a step downstream is found once for each face; particles then move
 * by interpolating that, and the level set is carried back along it.
 */
final class Advection {
    private final Fields fields;
    private final Grid grid;
    private final RowPass midpointPass = this::findMidpoints;
    private final RowPass surfacePass = this::carrySurface;
    /** Cells crossed in this step at 1 m/s. */
    private float reach;

    private float lift;

    Advection(Fields fields) {
        this.fields = fields;
        grid = fields.grid;
    }

    /** Writes the midpoint velocities of a step into {@link Fields#scratch}. */
    void findMidpoints(double dt) {
        reach = (float) (dt / fields.cell);
        fields.active.run(midpointPass);
    }

    /** Carries the level set through the step, and moves it outward by {@code swell} cells. */
    void carrySurface(float swell) {
        lift = swell;
        fields.active.run(surfacePass);
        fields.swapSurfaces();
    }

    /** The velocity across a face as it is after {@code steps} of this step along the flow; negative is upstream. */
    float traced(int axis, int index, int x, int y, int z, float steps) {
        float[][] velocity = fields.velocity;
        float scale = steps * reach;
        return grid.atFaces(
                velocity[axis],
                axis,
                x + (axis == 0 ? 0 : 0.5f) + scale * grid.onFace(velocity, 0, axis, index),
                y + (axis == 1 ? 0 : 0.5f) + scale * grid.onFace(velocity, 1, axis, index),
                z + (axis == 2 ? 0 : 0.5f) + scale * grid.onFace(velocity, 2, axis, index));
    }

    private double findMidpoints(int row, int first, int end, int worker) {
        int y = row % grid.height;
        int z = row / grid.height;
        int start = grid.rowStart(row);
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(fields.velocity[axis], first, fields.scratch[axis], first, end - first);
        }
        for (int index = first; index < end; index++) {
            // Only the particles' band needs the second order.
            if (fields.surface[index] < 2 && fields.exposure(index) > -ParticleSort.BAND) {
                fields.scratch[0][index] = traced(0, index, index - start, y, z, 0.5f);
                fields.scratch[1][index] = traced(1, index, index - start, y, z, 0.5f);
                fields.scratch[2][index] = traced(2, index, index - start, y, z, 0.5f);
            }
        }
        return 0;
    }

    private double carrySurface(int row, int first, int end, int worker) {
        int y = row % grid.height;
        int z = row / grid.height;
        int start = grid.rowStart(row);
        float[] surface = fields.surface;
        for (int index = first; index < end; index++) {
            float level = surface[index];
            if (level > -Fields.FAR && level < Fields.FAR) {
                level = grid.atCentres(
                        surface,
                        index - start + 0.5f - upstream(0, index),
                        y + 0.5f - upstream(1, index),
                        z + 0.5f - upstream(2, index));
                level = Ramp.clamp(level - lift, -Fields.FAR, Fields.FAR);
            }
            fields.nextSurface[index] = level;
        }
        return 0;
    }

    /** How far the water now at a cell's centre has come: the velocity half a step back mirrors that half a step on. */
    private float upstream(int axis, int index) {
        int far = index + grid.stride[axis];
        float[] now = fields.velocity[axis];
        float[] ahead = fields.scratch[axis];
        return reach * (now[index] + now[far] - (ahead[index] + ahead[far]) / 2);
    }
}
