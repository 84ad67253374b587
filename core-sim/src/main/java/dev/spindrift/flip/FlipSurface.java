package dev.spindrift.flip;

/** A domain's main body of water, seen column by column. Columns count from 0, in x and in z. */
public final class FlipSurface {
    /** A thinner gap of air than this, in cells, is a bubble in the main body and not its top. */
    private static final int GAP = 3;

    private final Fields fields;
    private final Grid grid;

    FlipSurface(Fields fields) {
        this.fields = fields;
        grid = fields.grid;
    }

    /** In metres. */
    public double cell() {
        return fields.cell;
    }

    /** The columns along x (axis 0) or z (axis 2). */
    public int columns(int axis) {
        return grid.cells(axis);
    }

    /** The world coordinate of the domain's low side. */
    public double min(int axis) {
        return fields.world(axis, 1);
    }

    /** The world coordinate of the domain's high side. */
    public double max(int axis) {
        return fields.world(axis, grid.cells(axis) + (axis == 1 ? 0 : 1));
    }

    /** How far a world position is inside the domain's sides, in metres; negative outside. */
    public double inset(double x, double z) {
        return Math.min(Math.min(x - min(0), max(0) - x), Math.min(z - min(2), max(2) - z));
    }

    /** Whether a column's water, of the given world height, ends at a hull. */
    public boolean isUnderHull(int columnX, double height, int columnZ) {
        float level = (float) ((height - fields.origin[1]) / fields.cell);
        return grid.atCentres(fields.solid, columnX + 1.5f, level, columnZ + 1.5f) < 0.1f;
    }

    /** The world height of a column's water, up to the air or a floating hull, less bubbles; NaN if dry. */
    public double height(int columnX, int columnZ) {
        int step = grid.stride[1];
        int cell = grid.index(columnX + 1, 1, columnZ + 1);
        int top = grid.index(columnX + 1, grid.ny, columnZ + 1);
        float[] surface = fields.surface;
        float[] solid = fields.solid;
        float depth = surface[cell] < 0 ? 0.5f : 0;
        for (int dry = 0; cell < top && dry < GAP; ) {
            int next = cell + step;
            while (next < top && solid[next] < 0) {
                next += step;
            }
            if (surface[cell] < 0 && surface[next] < 0) {
                // A submerged hull counts as part of the water above and below it.
                depth += (next - cell) / step;
            } else if (solid[cell + step] < 0 && (surface[cell + step] < 0 || solid[cell] < 0)) {
                depth += surface[cell] < 0 && solid[cell] > 0 ? negativeShare(-solid[cell], -solid[cell + step]) : 0;
                break;
            } else {
                next = cell + step;
                depth += negativeShare(surface[cell], surface[next]);
            }
            dry = surface[next] < 0 ? 0 : dry + 1;
            cell = next;
        }
        return depth == 0 ? Double.NaN : fields.world(1, 1 + depth);
    }

    /** The share of the way between two cells in which a linear function with these values is negative. */
    private static float negativeShare(float below, float above) {
        if (below < 0 == above < 0) {
            return below < 0 ? 1 : 0;
        }
        return Math.min(below, above) / -Math.abs(above - below);
    }

    /** The height over a world position, between columns; NaN where any of them has none. */
    public double heightAt(double x, double z) {
        double column = Math.max(0, Math.min(grid.nx - 1.000001, (x - min(0)) / fields.cell - 0.5));
        double row = Math.max(0, Math.min(grid.nz - 1.000001, (z - min(2)) / fields.cell - 0.5));
        int i = (int) column;
        int k = (int) row;
        double near = height(i, k) + (column - i) * (height(i + 1, k) - height(i, k));
        double far = height(i, k + 1) + (column - i) * (height(i + 1, k + 1) - height(i, k + 1));
        return near + (row - k) * (far - near);
    }

    /** One component of the velocity in a column, at a world height. */
    public double velocity(int axis, int columnX, double y, int columnZ) {
        float level = (float) ((y - fields.origin[1]) / fields.cell);
        return grid.atFaces(fields.velocity[axis], axis, columnX + 1.5f, level, columnZ + 1.5f);
    }
}
