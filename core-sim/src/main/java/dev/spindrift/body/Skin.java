package dev.spindrift.body;

import dev.spindrift.geometry.Bounds;
import dev.spindrift.geometry.TriangleMesh;
import java.util.Arrays;
import org.joml.Vector3d;

/**
 * Samples of a solid's surface: for each node just outside it, the exact closest point. Looking only from outside is
 * what leaves interior faces out. Lengths here are in lattice spacings.
 */
final class Skin {
    static final int NONE = -1;

    /** Nodes this close take a sample. It exceeds a cube's diagonal, so all corners of a cut cube are reached. */
    private static final double REACH = 1.75;
    /** Longer triangles are halved, so that few of the nodes in a piece's bounding box are out of reach. */
    private static final double LONGEST_EDGE = 16;
    /** Samples lie up to one spacing apart, so discs of half a square's diagonal cover the surface. */
    private static final float DISC_RADIUS = 0.71f;
    /** From closer than this, the direction from a sample to its node is rounding noise. */
    private static final float TOUCHING = 0.01f;
    /** A sample's point, then the way from there to its node. */
    private static final int FLOATS = 6;

    private final Lattice lattice;
    private final Solid solid;
    private final int[] sampleOf;
    private final float[] squared;
    private float[] samples = new float[1024 * FLOATS];
    private int count;

    private final Facet facet = new Facet();
    private final Vector3d low = new Vector3d();
    private final Vector3d high = new Vector3d();
    private final Vector3d point = new Vector3d();
    private final Vector3d closest = new Vector3d();

    /**
     * Samples the surface.
     *
     * @param sampleOf receives each node's sample, or {@link #NONE}
     * @param squared receives the square of each node's distance from its sample, or infinity
     */
    Skin(TriangleMesh mesh, Bounds bounds, Lattice lattice, Solid solid, int[] sampleOf, float[] squared) {
        this.lattice = lattice;
        this.solid = solid;
        this.sampleOf = sampleOf;
        this.squared = squared;
        Arrays.fill(sampleOf, NONE);
        Arrays.fill(squared, Float.POSITIVE_INFINITY);
        for (int corner = 0; corner < mesh.triangles().length; corner += 3) {
            sampleTriangle(corner(mesh, corner), corner(mesh, corner + 1), corner(mesh, corner + 2));
        }
        for (int axis = 0; axis < 3; axis++) {
            sampleOpenings(bounds, axis);
        }
    }

    float squaredDistance(int sample, int i, int j, int k) {
        float x = i - samples[FLOATS * sample];
        float y = j - samples[FLOATS * sample + 1];
        float z = k - samples[FLOATS * sample + 2];
        return x * x + y * y + z * z;
    }

    /** Like {@link #squaredDistance}, but to a disc of the tangent plane, which fills the gaps between samples. */
    float squaredDistanceToDisc(int sample, int i, int j, int k) {
        int at = FLOATS * sample;
        float toPoint = squaredDistance(sample, i, j, k);
        float normal = samples[at + 3] * samples[at + 3]
                + samples[at + 4] * samples[at + 4]
                + samples[at + 5] * samples[at + 5];
        if (normal < TOUCHING * TOUCHING) {
            return toPoint;
        }
        float along = (i - samples[at]) * samples[at + 3]
                + (j - samples[at + 1]) * samples[at + 4]
                + (k - samples[at + 2]) * samples[at + 5];
        float toPlane = along * along / normal;
        float beyondRim = Math.max(0, (float) Math.sqrt(Math.max(0, toPoint - toPlane)) - DISC_RADIUS);
        return toPlane + beyondRim * beyondRim;
    }

    private Vector3d corner(TriangleMesh mesh, int corner) {
        int at = 3 * mesh.triangles()[corner];
        float[] positions = mesh.positions();
        return new Vector3d(
                lattice.toIndex(0, positions[at]),
                lattice.toIndex(1, positions[at + 1]),
                lattice.toIndex(2, positions[at + 2]));
    }

    private void sampleTriangle(Vector3d a, Vector3d b, Vector3d c) {
        double ab = a.distanceSquared(b);
        if (ab < b.distanceSquared(c) || ab < c.distanceSquared(a)) {
            sampleTriangle(b, c, a);
        } else if (ab > LONGEST_EDGE * LONGEST_EDGE) {
            Vector3d middle = new Vector3d(a).add(b).mul(0.5);
            sampleTriangle(a, middle, c);
            sampleTriangle(middle, b, c);
        } else {
            facet.set(a, b, c);
            low.set(a).min(b).min(c);
            high.set(a).max(b).max(c);
            sampleFacet();
        }
    }

    private void sampleFacet() {
        int firstJ = (int) Math.ceil(low.y - REACH);
        int firstK = (int) Math.ceil(low.z - REACH);
        for (int i = (int) Math.ceil(low.x - REACH); i <= high.x + REACH; i++) {
            for (int j = firstJ; j <= high.y + REACH; j++) {
                for (int k = firstK; k <= high.z + REACH; k++) {
                    int node = lattice.node(i, j, k);
                    if (solid.contains(node)) {
                        continue;
                    }
                    double best = squared[node] < REACH * REACH ? squared[node] : REACH * REACH;
                    double height = facet.height(point.set(i, j, k));
                    if (height * height < best && facet.closest(point, closest) < best) {
                        record(node);
                    }
                }
            }
        }
    }

    /** Where the solid ends with no triangle, across a hole or an open top, its surface is put between the nodes. */
    private void sampleOpenings(Bounds bounds, int axis) {
        int stride = lattice.stride(axis);
        double least = lattice.toIndex(axis, bounds.min().get(axis));
        double most = lattice.toIndex(axis, bounds.max().get(axis));
        for (int node = 0; node + stride < sampleOf.length; node++) {
            if (solid.contains(node) != solid.contains(node + stride) && !solid.isWalled(node, axis)) {
                int outside = solid.contains(node) ? node + stride : node;
                point.set(lattice.index(outside, 0), lattice.index(outside, 1), lattice.index(outside, 2));
                double between = lattice.index(node, axis) + 0.5;
                closest.set(point).setComponent(axis, Math.max(least, Math.min(most, between)));
                if (point.distanceSquared(closest) < squared[outside]) {
                    record(outside);
                }
            }
        }
    }

    /** Makes {@link #closest} the sample of the node at {@link #point}. */
    private void record(int node) {
        if (sampleOf[node] == NONE) {
            if (FLOATS * count == samples.length) {
                samples = Arrays.copyOf(samples, 2 * samples.length);
            }
            sampleOf[node] = count++;
        }
        int at = FLOATS * sampleOf[node];
        for (int axis = 0; axis < 3; axis++) {
            samples[at + axis] = (float) closest.get(axis);
            samples[at + 3 + axis] = (float) (point.get(axis) - closest.get(axis));
        }
        squared[node] = (float) point.distanceSquared(closest);
    }
}
