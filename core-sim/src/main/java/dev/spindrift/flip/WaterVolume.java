package dev.spindrift.flip;

import dev.spindrift.compute.Pass;
import dev.spindrift.compute.Ramp;
import dev.spindrift.compute.Workers;
import dev.spindrift.flip.Rows.RowPass;

/** Measures a domain's water, and says how far its surface must move to hold a given amount. */
final class WaterVolume {
    /** The most that one step moves the surface, in cells, so that a splash's loss returns gently. */
    private static final float MOST_SWELL = 0.2f;

    private final Fields fields;
    private final Grid grid;
    private final Walls walls;
    private final FlipSurface surface;
    private final Workers workers;
    /** By plane, in cells. */
    private final double[] mainBody;

    private final Pass mainBodyPass = this::measureMainBody;
    private final RowPass volumePass = this::volume;
    private final RowPass areaPass = this::area;

    WaterVolume(Fields fields, Walls walls, FlipSurface surface, Workers workers) {
        this.surface = surface;
        this.workers = workers;
        mainBody = new double[fields.grid.nz];
        this.fields = fields;
        this.walls = walls;
        grid = fields.grid;
    }

    /** In cells: what the level set encloses, and the spray. */
    double cells() {
        return fields.active.sum(volumePass);
    }

    /** In cells: all but the main body of an open domain. */
    double airborneCells() {
        workers.run(grid.nz, 1, mainBodyPass);
        double airborne = cells();
        for (double plane : mainBody) {
            airborne -= plane;
        }
        return Math.max(0, airborne);
    }

    private void measureMainBody(int z, int worker) {
        double sum = 0;
        for (int x = 0; x < grid.nx; x++) {
            double depth = surface.height(x, z) - surface.min(1);
            sum += Double.isNaN(depth) ? 0 : depth;
        }
        mainBody[z] = sum / fields.cell;
    }

    /** The outward move, in cells, that brings the volume toward {@code wanted} cells. */
    float swellToward(double wanted) {
        double area = fields.active.sum(areaPass);
        return area == 0 ? 0 : Ramp.clamp((float) ((wanted - cells()) / area), -MOST_SWELL, MOST_SWELL);
    }

    private double volume(int row, int first, int end, int worker) {
        int start = grid.rowStart(row);
        double bulk = 0;
        int spray = 0;
        for (int index = first; index < end; index++) {
            float level = fields.surface[index];
            if (level < 0.5f) {
                bulk += (level < -0.5f ? 1 : 0.5f - level)
                        * Ramp.clamp(0.5f + fields.solid[index], 0, 1)
                        * walls.inside(0, index - start);
            } else if (level >= Fields.SPRAY) {
                spray += fields.held[index];
            }
        }
        return bulk * walls.inside(2, row / grid.height) + (double) spray / Particles.PER_CELL;
    }

    private double area(int row, int first, int end, int worker) {
        int cells = 0;
        for (int index = first; index < end; index++) {
            cells += fields.surface[index] >= -0.5f && fields.surface[index] < 0.5f ? 1 : 0;
        }
        return cells;
    }
}
