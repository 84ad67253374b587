package dev.spindrift.body;

import static dev.spindrift.body.Sightlines.hemisphere;
import static dev.spindrift.body.Sightlines.horizon;
import static dev.spindrift.body.Sightlines.wall;

import dev.spindrift.geometry.Bounds;
import dev.spindrift.geometry.TriangleMesh;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;

/**
 * Decides which nodes of a lattice a mesh keeps dry, from lines of sight alone. Neither the way that faces point nor
 * how they are joined matters.
 *
 * <ol>
 *   <li>Water comes from the sides and from below, so a node is <i>exposed</i> if enough level or downward rays escape
 *       from it. A tunnel between two hulls is exposed; an open boat's inside, up to its rim, is not.
 *   <li>Holes expose the inside too. But they leave a wall's inner side <i>dark</i>: fewer rays escape from there than
 *       from its other side.
 *   <li>A node is water if at least half of its rays meet only exposed nodes and no dark wall. Like a winding number,
 *       that share passes one half at a hole's mouth.
 *   <li>Pockets of water that are not joined to the sea are filled.
 * </ol>
 */
final class Solid {
    private static final int EDGES = 6;
    private static final int LEVEL_RAYS = 16;
    private static final int HEMISPHERE_RAYS = 32;
    /** How many of the level and downward rays must escape from an exposed node. */
    private static final int EXPOSURE = 4;
    /** A wall's side is dark if it has less than this share of the other side's escapes. A fin has no dark side. */
    private static final double DARKNESS = 0.75;

    private final Lattice lattice;
    private final byte[] walls;
    private final boolean[] water;

    Solid(TriangleMesh mesh, Bounds bounds, Lattice lattice) {
        this.lattice = lattice;
        walls = new byte[lattice.size()];
        for (int axis = 0; axis < 3; axis++) {
            cutEdges(mesh, axis);
        }
        Sightlines sightlines = new Sightlines(lattice, bounds, walls);
        List<Vector3d> upward = hemisphere(HEMISPHERE_RAYS, 1);
        List<Vector3d> downward = hemisphere(HEMISPHERE_RAYS, -1);
        byte[] toWater = sightlines.countEscapes(both(downward, horizon(LEVEL_RAYS)));
        byte[] toSky = sightlines.countEscapes(upward);
        byte[] clearRays = sightlines.countClear(both(downward, upward), exposed(toWater), darkWalls(toWater, toSky));
        water = flood(clearRays);
    }

    boolean contains(int node) {
        return !water[node];
    }

    /** Whether a triangle lies between a node and the next one along an axis. */
    boolean isWalled(int node, int axis) {
        return (walls[node] & wall(axis, 1)) != 0;
    }

    private void cutEdges(TriangleMesh mesh, int axis) {
        int stride = lattice.stride(axis);
        Crossings.find(mesh, lattice, axis, (line, along) -> {
            int node = line + (int) along * stride;
            walls[node] |= (byte) wall(axis, 1);
            walls[node + stride] |= (byte) wall(axis, -1);
        });
    }

    private static byte[] exposed(byte[] toWater) {
        byte[] exposed = new byte[toWater.length];
        for (int node = 0; node < exposed.length; node++) {
            exposed[node] = (byte) (toWater[node] >= EXPOSURE ? 1 : 0);
        }
        return exposed;
    }

    private byte[] darkWalls(byte[] toWater, byte[] toSky) {
        byte[] dark = new byte[walls.length];
        for (int axis = 0; axis < 3; axis++) {
            for (int node = 0; node < walls.length; node++) {
                if (isWalled(node, axis)) {
                    int beyond = node + lattice.stride(axis);
                    int here = toWater[node] + toSky[node];
                    int there = toWater[beyond] + toSky[beyond];
                    dark[node] |= (byte) (here < DARKNESS * there ? wall(axis, 1) : 0);
                    dark[beyond] |= (byte) (there < DARKNESS * here ? wall(axis, -1) : 0);
                }
            }
        }
        return dark;
    }

    /** Spreads from the lattice's first corner, which is in the sea, through the wet nodes. */
    private boolean[] flood(byte[] clearRays) {
        boolean[] reached = new boolean[walls.length];
        int[] queue = new int[walls.length];
        int queued = 1;
        reached[0] = true;
        for (int done = 0; done < queued; done++) {
            int node = queue[done];
            for (int edge = 0; edge < EDGES; edge++) {
                int next = neighbour(node, edge);
                if (next >= 0 && !reached[next] && isWet(next, clearRays)) {
                    reached[next] = true;
                    queue[queued++] = next;
                }
            }
        }
        return reached;
    }

    /** Close votes leave dry specks hovering over an open boat, so a node with mostly wet neighbours is wet too. */
    private boolean isWet(int node, byte[] clearRays) {
        if (clearRays[node] >= HEMISPHERE_RAYS) {
            return true;
        }
        int wet = 0;
        for (int edge = 0; edge < EDGES; edge++) {
            int next = neighbour(node, edge);
            wet += next >= 0 && clearRays[next] >= HEMISPHERE_RAYS ? 1 : 0;
        }
        return 2 * wet > EDGES;
    }

    /**
     * The node at the end of an edge, or a negative number if the way is walled. A step off one side of the lattice
     * may land on the opposite side, which does no harm, as both are sea.
     */
    private int neighbour(int node, int edge) {
        int step = edge % 2 == 0 ? -1 : 1;
        int next = node + step * lattice.stride(edge / 2);
        return next < walls.length && (walls[node] & wall(edge / 2, step)) == 0 ? next : -1;
    }

    private static List<Vector3d> both(List<Vector3d> first, List<Vector3d> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
