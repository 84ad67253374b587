package dev.spindrift.ocean;

import dev.spindrift.compute.Pass;
import dev.spindrift.compute.Room;
import dev.spindrift.compute.Simd;
import dev.spindrift.compute.Workers;
import java.util.Arrays;

/**
 * A balanced k-d tree over points. Node 1 is the root, node n has children 2n and 2n + 1, and every node holds a run of
 * slots that starts on a whole {@link Simd#BLOCK}.
 */
final class ClusterTree {
    private static final int LEAF_BLOCKS = 4;

    /** The points by slot; {@link Proxies} appends its own. */
    final PointSet points = new PointSet();

    private final Workers workers;
    private final Pass splitPass = this::split;
    private final float[][] low = new float[3][0];
    private final float[][] high = new float[3][0];
    private int[] pointAt = new int[0];
    private int count;
    private int depth;
    private int firstOfLevel;

    ClusterTree(Workers workers) {
        this.workers = workers;
    }

    /** Sorts the first {@code pointCount} points into slots, with positions relative to (originX, 0, originZ). */
    void build(double[][] position, int pointCount, double originX, double originZ) {
        count = pointCount;
        depth = 0;
        while (Simd.padded(count) / Simd.BLOCK > LEAF_BLOCKS << depth) {
            depth++;
        }
        points.reserve(Simd.padded(count));
        pointAt = Room.of(pointAt, count);
        Room.inEach(low, nodeLimit());
        Room.inEach(high, nodeLimit());
        for (int i = 0; i < count; i++) {
            pointAt[i] = i;
            points.position[0][i] = (float) (position[0][i] - originX);
            points.position[1][i] = (float) position[1][i];
            points.position[2][i] = (float) (position[2][i] - originZ);
        }
        for (int level = 0; level <= depth; level++) {
            firstOfLevel = 1 << level;
            workers.run(firstOfLevel, 1 + firstOfLevel / 64, splitPass);
        }
        for (float[] coordinate : points.position) {
            Arrays.fill(coordinate, count, Simd.padded(count), 0);
        }
    }

    int count() {
        return count;
    }

    /** The level of the leaves; the root's is 0. */
    int depth() {
        return depth;
    }

    /** One past the last node. */
    int nodeLimit() {
        return 2 << depth;
    }

    boolean isLeaf(int node) {
        return node >= 1 << depth;
    }

    /** The index that the point in a slot had when the tree was built. */
    int pointAt(int slot) {
        return pointAt[slot];
    }

    int start(int node) {
        return boundary(node, 0);
    }

    int end(int node) {
        return Math.min(count, boundary(node, 1));
    }

    private int boundary(int node, int side) {
        int level = 31 - Integer.numberOfLeadingZeros(node);
        long blocks = Simd.padded(count) / Simd.BLOCK;
        return Simd.BLOCK * (int) (blocks * (node - (1 << level) + side) >> level);
    }

    float low(int axis, int node) {
        return low[axis][node];
    }

    float extent(int axis, int node) {
        return high[axis][node] - low[axis][node];
    }

    /** The longest side of a node's box. */
    float size(int node) {
        return Math.max(extent(0, node), Math.max(extent(1, node), extent(2, node)));
    }

    /** The distance from a node's box to that of a node in another tree. */
    float gap(int node, ClusterTree other, int otherNode) {
        float squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            float above = low[axis][node] - other.high[axis][otherNode];
            float below = other.low[axis][otherNode] - high[axis][node];
            float apart = above > 0 ? above : below > 0 ? below : 0;
            squared += apart * apart;
        }
        return (float) Math.sqrt(squared);
    }

    private void split(int item, int worker) {
        int node = firstOfLevel + item;
        int start = start(node);
        int end = end(node);
        int longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            float[] coordinate = points.position[axis];
            float least = coordinate[start];
            float most = least;
            for (int slot = start; slot < end; slot++) {
                least = Math.min(least, coordinate[slot]);
                most = Math.max(most, coordinate[slot]);
            }
            low[axis][node] = least;
            high[axis][node] = most;
            longest = extent(axis, node) > extent(longest, node) ? axis : longest;
        }
        if (!isLeaf(node)) {
            select(points.position[longest], start, end - 1, start(2 * node + 1));
        }
    }

    /** Hoare's selection: afterwards no key before slot {@code rank} is larger than any from it on. */
    private void select(float[] key, int first, int last, int rank) {
        int left = first;
        int right = last;
        while (left < right) {
            float pivot = key[(left + right) >>> 1];
            int i = left;
            int j = right;
            while (i <= j) {
                while (key[i] < pivot) {
                    i++;
                }
                while (key[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            left = j < rank ? i : left;
            right = rank < i ? j : right;
        }
    }

    private void swap(int a, int b) {
        for (float[] coordinate : points.position) {
            float held = coordinate[a];
            coordinate[a] = coordinate[b];
            coordinate[b] = held;
        }
        int held = pointAt[a];
        pointAt[a] = pointAt[b];
        pointAt[b] = held;
    }
}
