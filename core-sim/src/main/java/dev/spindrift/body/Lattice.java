package dev.spindrift.body;

import dev.spindrift.geometry.Bounds;

/**
 * Evenly spaced nodes around a box. The hull's origin is a node, so the ridge that a thin keel or stem makes in a
 * distance field falls on nodes and survives interpolation. Axes are numbered 0, 1, 2; z varies fastest in arrays.
 */
final class Lattice {
    private final double spacing;
    private final int[] first = new int[3];
    private final int[] count = new int[3];

    /** Covers {@code bounds}, and {@code margin} more nodes on every side. */
    Lattice(Bounds bounds, double spacing, int margin) {
        this.spacing = spacing;
        for (int axis = 0; axis < 3; axis++) {
            first[axis] = (int) Math.floor(bounds.min().get(axis) / spacing) - margin;
            count[axis] = (int) Math.ceil(bounds.max().get(axis) / spacing) + margin - first[axis] + 1;
        }
    }

    double spacing() {
        return spacing;
    }

    int count(int axis) {
        return count[axis];
    }

    int size() {
        return count[0] * count[1] * count[2];
    }

    /** How far apart in an array two nodes are that are neighbours along an axis. */
    int stride(int axis) {
        return axis == 0 ? count[1] * count[2] : axis == 1 ? count[2] : 1;
    }

    int node(int i, int j, int k) {
        return (i * count[1] + j) * count[2] + k;
    }

    /** A node's index along one axis. */
    int index(int node, int axis) {
        return node / stride(axis) % count[axis];
    }

    /** From metres to a fractional index. */
    double toIndex(int axis, double metres) {
        return metres / spacing - first[axis];
    }

    double toMetres(int axis, double index) {
        return (index + first[axis]) * spacing;
    }
}
