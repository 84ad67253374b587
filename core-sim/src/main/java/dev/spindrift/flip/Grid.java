package dev.spindrift.flip;

import dev.spindrift.compute.Ramp;
import dev.spindrift.compute.Simd;

/**
 * How a box of cells is laid out in flat arrays, x first. Positions are in cells: cell i spans i to i + 1, and its
 * low face carries its velocity. Cells 1 to n hold water, with a layer of wall around them. Rows are padded to whole
 * vectors and the array to a margin, so any cell's neighbours may be read without a test.
 */
final class Grid {
    /** The rows across a tile, in y and in z. Along x, a tile is one {@link Simd#BLOCK}. */
    static final int TILE = 4;
    /** An array's header, in floats. Rows allow for it, and so start on cache lines if Java's objects do. */
    private static final int HEADER = 4;

    final int nx;
    final int ny;
    final int nz;
    /** Padded cells in a row. */
    final int width;
    /** Padded rows in a plane. */
    final int height;
    /** Padded planes. */
    final int depth;
    /** By axis. */
    final int[] stride;

    private final int margin;

    Grid(int nx, int ny, int nz) {
        this.nx = nx;
        this.ny = ny;
        this.nz = nz;
        width = Simd.padded(nx + 2);
        height = (ny + 1 + TILE) / TILE * TILE;
        depth = (nz + 1 + TILE) / TILE * TILE;
        stride = new int[] {1, width, width * height};
        margin = stride[2] + stride[1] + 2 * Simd.BLOCK - HEADER;
    }

    /** The inner cells along an axis. */
    int cells(int axis) {
        return axis == 0 ? nx : axis == 1 ? ny : nz;
    }

    int length() {
        return 2 * margin + stride[2] * depth;
    }

    float[] newField() {
        return new float[length()];
    }

    float[][] newFaceField() {
        return new float[][] {newField(), newField(), newField()};
    }

    int index(int x, int y, int z) {
        return margin + x + width * (y + height * z);
    }

    int rowCount() {
        return height * depth;
    }

    int row(int y, int z) {
        return y + height * z;
    }

    /** The index of a row's cell 0. */
    int rowStart(int row) {
        return margin + width * row;
    }

    boolean isInnerRow(int y, int z) {
        return y >= 1 && y <= ny && z >= 1 && z <= nz;
    }

    /** Interpolates a field of cell centres, from inner cells only. */
    float atCentres(float[] field, float x, float y, float z) {
        return interpolate(
                field, Ramp.clamp(x - 0.5f, 1, nx), Ramp.clamp(y - 0.5f, 1, ny), Ramp.clamp(z - 0.5f, 1, nz));
    }

    /** Interpolates a field of the faces across one axis. */
    float atFaces(float[] field, int axis, float x, float y, float z) {
        return interpolate(
                field,
                Ramp.clamp(x, 1, nx + 1) - (axis == 0 ? 0 : 0.5f),
                Ramp.clamp(y, 1, ny + 1) - (axis == 1 ? 0 : 0.5f),
                Ramp.clamp(z, 1, nz + 1) - (axis == 2 ? 0 : 0.5f));
    }

    /** One component of a face field at the middle of a face across another axis, or the same. */
    float onFace(float[][] field, int component, int faceAxis, int index) {
        float[] values = field[component];
        if (component == faceAxis) {
            return values[index];
        }
        int behind = index - stride[faceAxis];
        int up = stride[component];
        return 0.25f * (values[index] + values[index + up] + values[behind] + values[behind + up]);
    }

    /** Interpolates between array elements; element (i, j, k) is at position (i, j, k). */
    float interpolate(float[] field, float x, float y, float z) {
        int i = (int) x;
        int j = (int) y;
        int k = (int) z;
        float s = x - i;
        float t = y - j;
        int near = index(i, j, k);
        int far = near + width * height;
        float nearLow = field[near] + s * (field[near + 1] - field[near]);
        float nearHigh = field[near + width] + s * (field[near + width + 1] - field[near + width]);
        float farLow = field[far] + s * (field[far + 1] - field[far]);
        float farHigh = field[far + width] + s * (field[far + width + 1] - field[far + width]);
        float front = nearLow + t * (nearHigh - nearLow);
        return front + (z - k) * (farLow + t * (farHigh - farLow) - front);
    }
}
