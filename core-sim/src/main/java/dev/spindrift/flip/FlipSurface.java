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
        int index = grid.index(columnX + 1, 1, columnZ + 1);
        int step = grid.stride[1];
        float[] surface = fields.surface;
        float depth = surface[index] < 0 ? 0.5f : 0;
        int dry = 0;
        for (int y = 1; y < grid.ny && dry < GAP; y++, index += step) {
            float below = surface[index];
            float above = surface[index + step];
            if (below < 0 && fields.solid[index + step] < 0) {
                int over = firstClearAbove(index + step, y + 1);
                if (surface[index + (over - y) * step] < 0) {
                    depth += over - y;
                    index += (over - y - 1) * step;
                    y = over - 1;
                    continue;
                }
            }
            if (fields.solid[index + step] < 0 && (above < 0 || fields.solid[index] < 0)) {
                float clear = fields.solid[index];
                depth += below < 0 && clear > 0 ? clear / (clear - fields.solid[index + step]) : 0;
                break;
            }
            depth += below < 0 == above < 0 ? below < 0 ? 1 : 0 : Math.min(below, above) / -Math.abs(above - below);
            dry = above < 0 ? 0 : dry + 1;
        }
        return depth == 0 ? Double.NaN : fields.world(1, 1 + depth);
    }

    /** The first layer from {@code y} up whose cell is outside all hulls, or the top one. */
    private int firstClearAbove(int index, int y) {
        int layer = y;
        while (layer < grid.ny && fields.solid[index + (layer - y) * grid.stride[1]] < 0) {
            layer++;
        }
        return layer;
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
