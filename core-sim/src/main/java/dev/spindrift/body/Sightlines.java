package dev.spindrift.body;

import dev.spindrift.geometry.Bounds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Casts the same rays from every node within a box. A ray walks along the lattice's edges and stops at one that is
 * walled, so the thinnest wall stops it. Each node takes its answer from the next node on its ray, which makes a
 * direction cost one pass over the lattice, however many triangles there are.
 */
final class Sightlines {
    /** Spreads successive directions evenly round the vertical. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Lattice lattice;
    private final byte[] walls;
    /** Whether a hop from a node might meet a wall. Most cannot, and need no check. */
    private final boolean[] nearWall;

    private final int[] first = new int[3];
    private final int[] last = new int[3];

    /** {@code walls} holds, for each node, the {@link #wall} bit of each of its edges that a triangle cuts. */
    Sightlines(Lattice lattice, Bounds bounds, byte[] walls) {
        this.lattice = lattice;
        this.walls = walls;
        nearWall = new boolean[walls.length];
        for (int node = 0; node < walls.length; node++) {
            if (walls[node] != 0) {
                markAround(node);
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            // One node more, since the outer side of an outermost wall must be judged too.
            first[axis] = (int) Math.ceil(lattice.toIndex(axis, bounds.min().get(axis))) - 1;
            last[axis] = (int) Math.floor(lattice.toIndex(axis, bounds.max().get(axis))) + 1;
        }
    }

    /** The bit for the edge that leads one step, 1 or -1, along an axis; none for a step of 0. */
    static int wall(int axis, int step) {
        return step == 0 ? 0 : 1 << (2 * axis + (step > 0 ? 1 : 0));
    }

    /** Directions that cover a half of the sphere evenly: the upper if {@code side} is 1, its opposites if -1. */
    static List<Vector3d> hemisphere(int count, int side) {
        return IntStream.range(0, count)
                .mapToObj(ray ->
                        direction(GOLDEN_ANGLE * ray, (ray + 0.5) / count).mul(side))
                .toList();
    }

    /** Level directions, evenly spaced. */
    static List<Vector3d> horizon(int count) {
        return IntStream.range(0, count)
                .mapToObj(ray -> direction(2 * Math.PI * ray / count, 0))
                .toList();
    }

    /** Counts the rays from each node that meet no wall. */
    byte[] countEscapes(List<Vector3d> rays) {
        return countClear(rays, filled(1), walls);
    }

    /**
     * Counts each node's clear rays: those that meet only open nodes, and then escape or end on a wall that is not
     * dark. There may be up to 127 rays.
     *
     * @param open 1 or 0 for each node
     * @param dark for each node, the bits of those of its walls that are dark on its side
     */
    byte[] countClear(List<Vector3d> rays, byte[] open, byte[] dark) {
        Tally tally = new Tally(open, dark, filled(1), filled(0));
        rays.forEach(ray -> sweep(ray, tally));
        return tally.counts;
    }

    /** {@code clear} is each node's answer for the ray in hand. */
    private record Tally(byte[] open, byte[] dark, byte[] clear, byte[] counts) {
        void count() {
            for (int node = 0; node < counts.length; node++) {
                counts[node] += clear[node];
            }
        }
    }

    /**
     * A ray's way from one layer to the next, by up to three edges: their wall bits, and the offsets in an array of
     * the nodes at their ends.
     */
    private record Hop(int firstWall, int second, int secondWall, int third, int thirdWall, int next) {}

    /** Visits nodes against the ray on every axis, so the node that a hop leads to has always been done. */
    private void sweep(Vector3d ray, Tally tally) {
        int main = ray.maxComponent();
        Hop[] hops = new Hop[lattice.count(main)];
        Arrays.setAll(hops, layer -> hop(ray, main, layer));
        int[] alongY = against(ray, 1);
        int[] alongZ = against(ray, 2);
        int[] offsets = Arrays.stream(hops).mapToInt(Hop::next).toArray();
        for (int i : against(ray, 0)) {
            for (int j : alongY) {
                if (main == 2) {
                    sweepAlongRow(lattice.node(i, j, 0), alongZ, hops, offsets, tally);
                } else {
                    sweepAcrossRow(lattice.node(i, j, 0), hops[main == 0 ? i : j], tally);
                }
            }
        }
        tally.count();
    }

    private void sweepAlongRow(int row, int[] order, Hop[] hops, int[] offsets, Tally tally) {
        byte[] clear = tally.clear;
        byte[] open = tally.open;
        for (int k : order) {
            int node = row + k;
            clear[node] =
                    (byte) (open[node] & (nearWall[node] ? follow(node, hops[k], tally) : clear[node + offsets[k]]));
        }
    }

    /** The whole row hops alike, and to another row, so the order within it is free. */
    private void sweepAcrossRow(int row, Hop hop, Tally tally) {
        byte[] clear = tally.clear;
        byte[] open = tally.open;
        int offset = hop.next;
        int end = row + last[2];
        for (int node = row + first[2]; node <= end; node++) {
            clear[node] = (byte) (open[node] & (nearWall[node] ? follow(node, hop, tally) : clear[node + offset]));
        }
    }

    private int follow(int node, Hop hop, Tally tally) {
        if ((walls[node] & hop.firstWall) != 0) {
            return (tally.dark[node] & hop.firstWall) == 0 ? 1 : 0;
        }
        if ((walls[node + hop.second] & hop.secondWall) != 0) {
            return (tally.dark[node + hop.second] & hop.secondWall) == 0 ? 1 : 0;
        }
        if ((walls[node + hop.third] & hop.thirdWall) != 0) {
            return (tally.dark[node + hop.third] & hop.thirdWall) == 0 ? 1 : 0;
        }
        return tally.clear[node + hop.next];
    }

    private int[] against(Vector3d ray, int axis) {
        return IntStream.rangeClosed(first[axis], last[axis])
                .map(index -> ray.get(axis) > 0 ? first[axis] + last[axis] - index : index)
                .toArray();
    }

    private Hop hop(Vector3d ray, int main, int layer) {
        int axisU = main == 0 ? 1 : 0;
        int axisV = main == 2 ? 1 : 2;
        int step = ray.get(main) > 0 ? 1 : -1;
        int stepU = drift(ray.get(axisU) / ray.get(main), layer, step);
        int stepV = drift(ray.get(axisV) / ray.get(main), layer, step);
        int second = step * lattice.stride(main);
        int third = second + stepU * lattice.stride(axisU);
        int next = third + stepV * lattice.stride(axisV);
        return new Hop(wall(main, step), second, wall(axisU, stepU), third, wall(axisV, stepV), next);
    }

    /** How many nodes, -1 to 1, a line of this slope moves sideways between a layer and the next. */
    private static int drift(double slope, int layer, int step) {
        return (int) (Math.round(slope * (layer + step)) - Math.round(slope * layer));
    }

    private static Vector3d direction(double azimuth, double y) {
        double level = Math.sqrt(1 - y * y);
        return new Vector3d(level * StrictMath.cos(azimuth), y, level * StrictMath.sin(azimuth));
    }

    private void markAround(int node) {
        for (int i = -1; i <= 1; i++) {
            for (int j = -1; j <= 1; j++) {
                int row = node + lattice.node(i, j, 0);
                Arrays.fill(nearWall, row - 1, row + 2, true);
            }
        }
    }

    private byte[] filled(int value) {
        byte[] values = new byte[lattice.size()];
        Arrays.fill(values, (byte) value);
        return values;
    }
}
