package dev.spindrift.body;

import org.joml.Vector3d;

/** A triangle prepared for many closest-point queries. One instance serves triangle after triangle. */
final class Facet {
    private final Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
    private final Vector3d[] edges = {new Vector3d(), new Vector3d(), new Vector3d()};
    /** For each edge, a direction in the triangle's plane that points away from it. */
    private final Vector3d[] outward = {new Vector3d(), new Vector3d(), new Vector3d()};
    /** Of unit length, or zero if the triangle has no area. */
    private final Vector3d normal = new Vector3d();

    private final Vector3d offset = new Vector3d();
    private boolean hasArea;

    void set(Vector3d a, Vector3d b, Vector3d c) {
        corners[0].set(a);
        corners[1].set(b);
        corners[2].set(c);
        for (int i = 0; i < 3; i++) {
            corners[(i + 1) % 3].sub(corners[i], edges[i]);
        }
        hasArea = edges[0].cross(edges[1], normal).lengthSquared() > 1e-20;
        normal.mul(hasArea ? 1 / normal.length() : 0);
        for (int i = 0; i < 3; i++) {
            edges[i].cross(normal, outward[i]);
        }
    }

    /** The signed distance from the triangle's plane, which is never more than that from the triangle. */
    double height(Vector3d point) {
        return point.sub(corners[0], offset).dot(normal);
    }

    /** Puts the triangle's closest point in {@code dest}, and returns the square of its distance. */
    double closest(Vector3d point, Vector3d dest) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            if (point.sub(corners[i], offset).dot(outward[i]) > 0 || !hasArea) {
                double along = offset.dot(edges[i]);
                double share = along <= 0 ? 0 : Math.min(1, along / edges[i].lengthSquared());
                double squared = offset.fma(-share, edges[i]).lengthSquared();
                if (squared < least) {
                    least = squared;
                    point.sub(offset, dest);
                }
            }
        }
        if (least == Double.POSITIVE_INFINITY) {
            double height = height(point);
            dest.set(point).fma(-height, normal);
            return height * height;
        }
        return least;
    }
}
