package dev.spindrift.body;

import dev.spindrift.geometry.Bounds;
import dev.spindrift.geometry.TriangleMesh;

/** Spreads the samples of a solid's {@link Skin} from node to node, until every node knows its distance from it. */
final class DistanceTransform {
    private final Lattice lattice;
    private final Solid solid;
    private final Skin skin;
    private final int[] nearest;
    /** Squared distances in spacings, until {@link #finish} makes them signed metres. */
    private final float[] distances;

    private DistanceTransform(TriangleMesh mesh, Bounds bounds, Lattice lattice) {
        this.lattice = lattice;
        nearest = new int[lattice.size()];
        distances = new float[lattice.size()];
        solid = new Solid(mesh, bounds, lattice);
        skin = new Skin(mesh, bounds, lattice, solid, nearest, distances);
    }

    /** Each node's distance in metres, negative inside. The lattice needs a margin of three nodes or more. */
    static float[] signedDistances(TriangleMesh mesh, Bounds bounds, Lattice lattice) {
        DistanceTransform transform = new DistanceTransform(mesh, bounds, lattice);
        for (int octant = 0; octant < 8; octant++) {
            transform.sweep(1 - 2 * (octant & 1), 1 - (octant & 2), 1 - (octant & 4) / 2);
        }
        return transform.finish();
    }

    /** Offers each node the samples of the three neighbours that come before it in this order. */
    private void sweep(int stepI, int stepJ, int stepK) {
        int backI = stepI * lattice.stride(0);
        int backJ = stepJ * lattice.stride(1);
        int endI = end(0, stepI);
        int endJ = end(1, stepJ);
        int endK = end(2, stepK);
        for (int i = start(0, stepI); i != endI; i += stepI) {
            for (int j = start(1, stepJ); j != endJ; j += stepJ) {
                for (int k = start(2, stepK); k != endK; k += stepK) {
                    int node = lattice.node(i, j, k);
                    offer(nearest[node - backI], node, i, j, k);
                    offer(nearest[node - backJ], node, i, j, k);
                    offer(nearest[node - stepK], node, i, j, k);
                }
            }
        }
    }

    private int start(int axis, int step) {
        return step > 0 ? 1 : lattice.count(axis) - 2;
    }

    private int end(int axis, int step) {
        return step > 0 ? lattice.count(axis) : -1;
    }

    private void offer(int sample, int node, int i, int j, int k) {
        if (sample != Skin.NONE && sample != nearest[node]) {
            float squared = skin.squaredDistance(sample, i, j, k);
            if (squared < distances[node]) {
                distances[node] = squared;
                nearest[node] = sample;
            }
        }
    }

    private float[] finish() {
        for (int i = 0; i < lattice.count(0); i++) {
            for (int j = 0; j < lattice.count(1); j++) {
                for (int k = 0; k < lattice.count(2); k++) {
                    int node = lattice.node(i, j, k);
                    double spacings = solid.contains(node) ? -depth(node, i, j, k) : Math.sqrt(distances[node]);
                    distances[node] = (float) (spacings * lattice.spacing());
                }
            }
        }
        return distances;
    }

    /** No sample was taken for a node inside, so it measures to the tangent discs of those found around it. */
    private double depth(int node, int i, int j, int k) {
        float least = skin.squaredDistanceToDisc(nearest[node], i, j, k);
        for (int axis = 0; axis < 3; axis++) {
            least = Math.min(least, skin.squaredDistanceToDisc(nearest[node - lattice.stride(axis)], i, j, k));
            least = Math.min(least, skin.squaredDistanceToDisc(nearest[node + lattice.stride(axis)], i, j, k));
        }
        return Math.sqrt(least);
    }
}
