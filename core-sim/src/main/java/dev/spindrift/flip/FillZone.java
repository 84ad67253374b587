package dev.spindrift.flip;

import dev.spindrift.compute.Pass;
import dev.spindrift.compute.Ramp;
import dev.spindrift.compute.Workers;
import dev.spindrift.geometry.Water;

/**
 * The cells along an open domain's sides, where the water is the ocean's: below its surface they are filled, and above
 * it they are the sink zone. The ocean also sets the flow through the sides and the floor.
 */
final class FillZone {
    private final Fields fields;
    private final Grid grid;
    private final Workers workers;
    /** In cells; 0 in a walled domain. */
    private final int width;

    private final Pass surfacePass = this::fillSurface;
    private final Pass velocityPass = this::fillVelocity;
    private final Pass fluxPass = this::setFlux;
    private Water water;
    private double time;

    FillZone(Fields fields, boolean walled, Workers workers) {
        this.fields = fields;
        this.workers = workers;
        grid = fields.grid;
        width = walled ? 0 : FlipDomain.FILL_CELLS;
    }

    boolean contains(int x, int z) {
        return width > 0 && (x <= width || x > grid.nx - width || z <= width || z > grid.nz - width);
    }

    /** Sets the level set in the zone. */
    void fillSurface(Water from, double at) {
        run(surfacePass, from, at);
    }

    /** Sets the velocity in the zone, under the level set as it stands. */
    void fillVelocity(Water from, double at) {
        run(velocityPass, from, at);
    }

    /** Writes the velocity through the sides and the floor into {@link Fields#scratch}. */
    void setFlux(Water from, double at) {
        run(fluxPass, from, at);
    }

    private void run(Pass pass, Water from, double at) {
        water = from;
        time = at;
        workers.run(width == 0 ? 0 : grid.nz, 1, pass);
    }

    /** The zone's next column along x. */
    private int next(int x, int z) {
        return contains(x + 1, z) ? x + 1 : grid.nx - width + 1;
    }

    private void fillSurface(int plane, int worker) {
        int z = plane + 1;
        for (int x = 1; x <= grid.nx; x = next(x, z)) {
            double height = water.height(fields.world(0, x + 0.5), fields.world(2, z + 0.5), time);
            float level = (float) Math.min(grid.ny, (height - fields.origin[1]) / fields.cell);
            for (int y = 1; y <= grid.ny; y++) {
                fields.surface[grid.index(x, y, z)] = Ramp.clamp(y + 0.5f - level, -Fields.FAR, Fields.FAR);
            }
        }
    }

    private void fillVelocity(int plane, int worker) {
        int z = plane + 1;
        for (int y = 1; y <= grid.ny; y++) {
            for (int x = 1; x <= grid.nx; x = next(x, z)) {
                int index = grid.index(x, y, z);
                for (int axis = 0; axis < 3; axis++) {
                    fields.velocity[axis][index] = fields.surface[index] < 3 ? onFace(axis, x, y, z) : 0;
                }
                if (x == grid.nx) {
                    fields.velocity[0][index + 1] = fields.velocity[0][index];
                }
                if (z == grid.nz) {
                    fields.velocity[2][index + grid.stride[2]] = fields.velocity[2][index];
                }
            }
        }
    }

    private void setFlux(int plane, int worker) {
        int z = plane + 1;
        for (int x = 1; x <= grid.nx; x++) {
            setFlux(1, x, 1, z, grid.index(x, 1, z));
        }
        for (int y = 1; y <= grid.ny; y++) {
            setFlux(0, 1, y, z, grid.index(1, y, z));
            setFlux(0, grid.nx + 1, y, z, grid.index(grid.nx, y, z));
            for (int x = 1; x <= grid.nx && (z == 1 || z == grid.nz); x++) {
                setFlux(2, x, y, z == 1 ? 1 : z + 1, grid.index(x, y, z));
            }
        }
    }

    private void setFlux(int axis, int x, int y, int z, int innerCell) {
        if (fields.surface[innerCell] < 0) {
            fields.scratch[axis][grid.index(x, y, z)] = onFace(axis, x, y, z);
        }
    }

    private float onFace(int axis, int x, int y, int z) {
        return fields.velocityOnFace(water, time, axis, x, y, z);
    }
}
