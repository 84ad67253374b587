package dev.spindrift.body;

import dev.spindrift.geometry.Bounds;
import dev.spindrift.geometry.TriangleMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;

/**
 * Decides which nodes of a lattice a mesh keeps dry, from lines of sight alone. Neither the way that faces point nor
 * how they are joined matters.
 *
 * <ol>
 *   <li>Water comes from the sides and from below, so a node is <i>exposed</i> if enough level or downward rays escape
 *       from it. A tunnel between two hulls is exposed; an open boat's inside, up to its rim, is not.
 *   <li>A hole also exposes a pocket behind it. Rays from there run on into shelter, whereas rays from real water end
 *       on the hull or escape. So a node is water if at least half of its rays, in all directions, meet only exposed
 *       nodes. That share passes one half at the hole's mouth.
 * </ol>
 *
 * <p>Rays walk along the lattice's edges and stop at one that a triangle cuts, so the thinnest wall stops them. Each
 * node takes its answer from the next node on its ray, which makes a direction cost one pass over the lattice.
 */
final class Solid {
    private static final int LEVEL_RAYS = 16;
    private static final int DOWNWARD_RAYS = 32;
    /** How many of the level and downward rays must escape from an exposed node. */
    private static final int EXPOSURE = 4;
    /** Spreads successive directions evenly round the vertical. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Lattice lattice;
    /** For each node, a {@link #wall} bit for each of its six edges that a triangle cuts. */
    private final byte[] walls;
    /** The range of nodes within the mesh's bounds, on each axis. */
    private final int[] first = new int[3];

    private final int[] last = new int[3];
    private final boolean[] inside;

    Solid(TriangleMesh mesh, Bounds bounds, Lattice lattice) {
        this.lattice = lattice;
        walls = new byte[lattice.size()];
        for (int axis = 0; axis < 3; axis++) {
            first[axis] = (int) Math.floor(lattice.toIndex(axis, bounds.min().get(axis)));
            last[axis] = (int) Math.ceil(lattice.toIndex(axis, bounds.max().get(axis)));
            cutEdges(mesh, axis);
        }
        inside = vote(expose());
    }

    boolean contains(int node) {
        return inside[node];
    }

    /** Whether a triangle lies between a node and its neighbour one step, 1 or -1, along an axis. */
    boolean isWalled(int node, int axis, int step) {
        return (walls[node] & wall(axis, step)) != 0;
    }

    private static int wall(int axis, int step) {
        return step == 0 ? 0 : 1 << (2 * axis + (step > 0 ? 1 : 0));
    }

    private void cutEdges(TriangleMesh mesh, int axis) {
        int stride = lattice.stride(axis);
        Crossings.find(mesh, lattice, axis, (line, along) -> {
            int node = line + (int) along * stride;
            walls[node] |= (byte) wall(axis, 1);
            walls[node + stride] |= (byte) wall(axis, -1);
        });
    }

    /** Returns 1 for each exposed node and 0 for the rest. */
    private byte[] expose() {
        List<Vector3d> rays = downward();
        for (int ray = 0; ray < LEVEL_RAYS; ray++) {
            rays.add(direction(2 * Math.PI * ray / LEVEL_RAYS, 0));
        }
        byte[] exposed = countClear(rays, filled(1), 0);
        for (int node = 0; node < exposed.length; node++) {
            exposed[node] = (byte) (exposed[node] >= EXPOSURE ? 1 : 0);
        }
        return exposed;
    }

    private boolean[] vote(byte[] exposed) {
        List<Vector3d> rays = downward();
        downward().forEach(ray -> rays.add(ray.negate()));
        byte[] wet = countClear(rays, exposed, 1);
        boolean[] dry = new boolean[wet.length];
        for (int node = 0; node < wet.length; node++) {
            dry[node] = 2 * wet[node] < rays.size();
        }
        return dry;
    }

    /** Directions that cover the lower half of the sphere evenly. */
    private static List<Vector3d> downward() {
        List<Vector3d> rays = new ArrayList<>();
        for (int ray = 0; ray < DOWNWARD_RAYS; ray++) {
            rays.add(direction(GOLDEN_ANGLE * ray, -(ray + 0.5) / DOWNWARD_RAYS));
        }
        return rays;
    }

    private static Vector3d direction(double azimuth, double y) {
        double level = Math.sqrt(1 - y * y);
        return new Vector3d(level * StrictMath.cos(azimuth), y, level * StrictMath.sin(azimuth));
    }

    /**
     * Counts each node's clear rays: those that meet only open nodes until they escape or reach a wall.
     *
     * @param open 1 or 0 for each node
     * @param atWall 1 if a ray that ends on a wall is clear, else 0
     */
    private byte[] countClear(List<Vector3d> rays, byte[] open, int atWall) {
        byte[] counts = filled(rays.size());
        byte[] clear = filled(1);
        for (Vector3d ray : rays) {
            sweep(ray, open, atWall, clear, counts);
        }
        return counts;
    }

    /** Follows one direction from every node, a layer at a time, starting with the layer where rays leave. */
    private void sweep(Vector3d ray, byte[] open, int atWall, byte[] clear, byte[] counts) {
        int main = ray.maxComponent();
        int outer = main == 0 ? 1 : 0;
        int inner = main == 2 ? 1 : 2;
        int step = ray.get(main) > 0 ? 1 : -1;
        for (int done = 0; done <= last[main] - first[main]; done++) {
            int layer = step > 0 ? last[main] - done : first[main] + done;
            int outerStep = drift(ray.get(outer) / ray.get(main), layer, step);
            int innerStep = drift(ray.get(inner) / ray.get(main), layer, step);
            int mainWall = wall(main, step);
            int outerWall = wall(outer, outerStep);
            int innerWall = wall(inner, innerStep);
            int second = step * lattice.stride(main);
            int third = second + outerStep * lattice.stride(outer);
            int next = third + innerStep * lattice.stride(inner);
            int stride = lattice.stride(inner);
            for (int row = first[outer]; row <= last[outer]; row++) {
                int start = layer * lattice.stride(main) + row * lattice.stride(outer);
                int end = start + last[inner] * stride;
                for (int node = start + first[inner] * stride; node <= end; node += stride) {
                    int hit =
                            walls[node] & mainWall | walls[node + second] & outerWall | walls[node + third] & innerWall;
                    int isClear = open[node] & (hit == 0 ? clear[node + next] : atWall);
                    clear[node] = (byte) isClear;
                    counts[node] += (byte) (isClear - 1);
                }
            }
        }
    }

    /** How many nodes, -1 to 1, a line of this slope moves sideways between a layer and the next. */
    private static int drift(double slope, int layer, int step) {
        return (int) (Math.round(slope * (layer + step)) - Math.round(slope * layer));
    }

    private byte[] filled(int value) {
        byte[] values = new byte[lattice.size()];
        Arrays.fill(values, (byte) value);
        return values;
    }
}
