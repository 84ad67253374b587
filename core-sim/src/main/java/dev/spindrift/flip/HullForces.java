package dev.spindrift.flip;

/** Adds up the pressure on the hulls, over the same cut faces that the projection used. */
final class HullForces {
    private final Fields fields;
    private final Grid grid;
    private final CutCells cutCells;
    private final Solid[] solids;
    private final double gravity;

    HullForces(Fields fields, CutCells cutCells, Solid[] solids, double gravity) {
        this.fields = fields;
        this.cutCells = cutCells;
        this.solids = solids;
        this.gravity = gravity;
        grid = fields.grid;
    }

    /** Gives each hull the impulse of the present pressure over {@code dt} seconds. */
    void measure(double dt, HullLoad load) {
        for (Solid solid : solids) {
            for (int boxRow = 0; boxRow < solid.rowCount() && solid.impulse != null; boxRow++) {
                int y = solid.y(boxRow);
                int z = solid.z(boxRow);
                for (int x = solid.from[0]; x < solid.to[0]; x++) {
                    int index = grid.index(x, y, z);
                    if (Math.abs(fields.solid[index]) < 1.5f
                            && fields.surface[index] < 0
                            && cutCells.nearest(x + 0.5f, y + 0.5f, z + 0.5f) == solid) {
                        press(solid, x, y, z, dt, load);
                    }
                }
            }
        }
    }

    private void press(Solid solid, int x, int y, int z, double dt, HullLoad load) {
        int index = grid.index(x, y, z);
        double areaX = wetted(0, x, index);
        double areaY = wetted(1, y, index);
        double areaZ = wetted(2, z, index);
        double area = Math.sqrt(areaX * areaX + areaY * areaY + areaZ * areaZ);
        if (area > 0) {
            // The hydrostatic part is taken on the hull itself, not at the cell's centre.
            float contactY = (float) (y + 0.5 + fields.solid[index] * areaY / area);
            double pressure = fields.head[index] - fields.airHead(gravity, contactY);
            double scale = fields.cell * fields.cell * dt;
            double impulse = pressure * scale;
            double yielding = areaX * solid.velocity(0, x + 0.5f, y + 0.5f, z + 0.5f)
                    + areaY * solid.velocity(1, x + 0.5f, y + 0.5f, z + 0.5f)
                    + areaZ * solid.velocity(2, x + 0.5f, y + 0.5f, z + 0.5f);
            solid.impulse.add(impulse * areaX, impulse * areaY, impulse * areaZ);
            load.add(
                    solid,
                    fields.world(0, x + 0.5),
                    fields.world(2, z + 0.5),
                    impulse * areaY,
                    fields.world(1, contactY) * areaY * scale,
                    yielding * scale);
        }
    }

    /** The hull's area in a cell, projected along an axis and pointing into the hull. Walls are not the hull's. */
    private float wetted(int axis, int layer, int index) {
        boolean atWall = layer == 1 || layer == grid.cells(axis);
        return atWall ? 0 : fields.open[axis][index] - fields.open[axis][index + grid.stride[axis]];
    }
}
