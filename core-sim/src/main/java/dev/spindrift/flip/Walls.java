package dev.spindrift.flip;

import dev.spindrift.compute.Ramp;

/** The box around a domain, as cut cells: its far walls may stand part of the way through a cell. */
final class Walls {
    /** A face less open than this is shut: it would carry no flow to speak of, and be ill-conditioned. */
    static final float THINNEST = 0.02f;
    /** The solid distance that marks a wall: lower than any in a hull. */
    static final float SOLID = -2 * Fields.FAR;

    /** By axis: the grid coordinate of the far wall. The near one is at 1. */
    final float[] far;

    private final Fields fields;
    private final Grid grid;

    Walls(Fields fields, FlipSetup setup) {
        this.fields = fields;
        grid = fields.grid;
        far = new float[] {1 + (float) setup.span(0), 1 + grid.ny, 1 + (float) setup.span(2)};
        for (int row = 0; row < grid.rowCount(); row++) {
            restore(0, grid.width, row % grid.height, row / grid.height);
        }
    }

    /** The share of a layer of cells that is inside the box. */
    float inside(int axis, int layer) {
        return layer < 1 ? 0 : Ramp.clamp(far[axis] - layer, 0, 1);
    }

    /** Sets part of a row's open faces and solid distances to what the walls alone give. */
    void restore(int fromX, int toX, int y, int z) {
        float insideY = inside(1, y);
        float insideZ = inside(2, z);
        for (int x = fromX; x < toX; x++) {
            int index = grid.index(x, y, z);
            float insideX = inside(0, x);
            boolean inner = insideX * insideY * insideZ > 0;
            fields.open[0][index] = inner && x > 1 ? insideZ : 0;
            fields.open[1][index] = inner && y > 1 ? insideX * insideZ : 0;
            fields.open[2][index] = inner && z > 1 ? insideX : 0;
            fields.solid[index] = inner ? Fields.FAR : SOLID;
        }
    }
}
