package dev.spindrift.geometry;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An axis-aligned box. */
public record Bounds(Vector3fc min, Vector3fc max) {
    /** The smallest box around a mesh's triangles. Vertices that no triangle uses do not count. */
    public static Bounds of(TriangleMesh mesh) {
        Vector3f min = new Vector3f(Float.POSITIVE_INFINITY);
        Vector3f max = new Vector3f(Float.NEGATIVE_INFINITY);
        Vector3f corner = new Vector3f();
        for (int vertex : mesh.triangles()) {
            corner.set(
                    mesh.positions()[3 * vertex], mesh.positions()[3 * vertex + 1], mesh.positions()[3 * vertex + 2]);
            min.min(corner);
            max.max(corner);
        }
        return new Bounds(min, max);
    }

    /** The box's size along axis 0, 1 or 2. */
    public double extent(int axis) {
        return (double) max.get(axis) - min.get(axis);
    }

    /** The box's centre along axis 0, 1 or 2. */
    public double middle(int axis) {
        return ((double) max.get(axis) + min.get(axis)) / 2;
    }
}
