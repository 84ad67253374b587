package dev.spindrift.ocean;

import static dev.spindrift.ocean.OceanMesh.next;
import static dev.spindrift.ocean.OceanMesh.previous;

import dev.spindrift.compute.IntList;
import dev.spindrift.compute.Pass;
import dev.spindrift.compute.Room;
import dev.spindrift.compute.Workers;

/**
 * Keeps edges near the length that {@link Sizing} asks for, and triangles Delaunay. All cores look for bad edges; only
 * the repairs are serial, so a mesh that needs none costs one parallel pass.
 */
final class Remesher {
    // As shares of the wanted length. The halves of a split edge are well clear of being collapsed again.
    private static final double LONGEST = 1.5;
    private static final double SHORTEST = 0.6;
    /** An edge this short goes even if that leaves long ones to split. */
    private static final double DEGENERATE = 0.4;
    /** How far the two facing angles' cosines must sum below zero: a margin against flipping back and forth. */
    private static final double FLIP_MARGIN = 0.05;

    private final OceanMesh mesh;
    private final Workers workers;
    private final MeshEditor editor;
    private final Pass inspectPass = this::inspect;
    private final IntList suspects = new IntList();
    private final IntList edited = new IntList();
    private final IntList unchecked = new IntList();
    private byte[] suspect = new byte[0];

    Remesher(OceanMesh mesh, Tank tank, Workers workers) {
        this.mesh = mesh;
        this.workers = workers;
        editor = new MeshEditor(mesh, tank);
    }

    /** Repairs the mesh once over, and returns whether that changed its connections. */
    boolean remesh() {
        findSuspects();
        if (suspects.size() == 0) {
            return false;
        }
        edited.clear();
        int triangles = mesh.triangleCount;
        splitLongEdges();
        int splits = mesh.triangleCount - triangles;
        for (int i = 0; i < suspects.size(); i++) {
            unchecked.add(suspects.get(i));
        }
        int flips = restoreDelaunay();
        int collapses = collapseShortEdges();
        for (int i = 0; i < edited.size(); i++) {
            if (mesh.patches[edited.get(i)] != 0) {
                editor.centre(edited.get(i));
                checkAround(edited.get(i));
                flips += restoreDelaunay();
            }
        }
        if (collapses > 0) {
            mesh.compact();
        }
        return splits + flips + collapses > 0;
    }

    private void findSuspects() {
        suspect = Room.of(suspect, 3 * mesh.triangleCount);
        workers.run(3 * mesh.triangleCount, 2048, inspectPass);
        suspects.clear();
        for (int corner = 0; corner < 3 * mesh.triangleCount; corner++) {
            if (suspect[corner] != 0) {
                suspects.add(corner);
            }
        }
    }

    private void inspect(int corner, int worker) {
        boolean bad = false;
        if (corner < mesh.opposite[corner]) {
            double stretch = stretch(corner);
            bad = stretch > LONGEST || stretch < SHORTEST || wantsFlip(corner);
        }
        suspect[corner] = (byte) (bad ? 1 : 0);
    }

    /** An edge's length over the length wanted. */
    private double stretch(int corner) {
        return mesh.distance(mesh.vertexAt[next(corner)], mesh.vertexAt[previous(corner)]) / wanted(corner);
    }

    private double wanted(int corner) {
        double[] size = mesh.data[OceanMesh.SIZE];
        return (size[mesh.vertexAt[next(corner)]] + size[mesh.vertexAt[previous(corner)]]) / 2;
    }

    private boolean wantsFlip(int corner) {
        int across = mesh.opposite[corner];
        return mesh.patch[corner / 3] == mesh.patch[across / 3] && cosine(corner) + cosine(across) < -FLIP_MARGIN;
    }

    private double cosine(int corner) {
        int apex = mesh.vertexAt[corner];
        int a = mesh.vertexAt[next(corner)];
        int b = mesh.vertexAt[previous(corner)];
        double dot = 0;
        double toA = 0;
        double toB = 0;
        for (int axis = 0; axis < 3; axis++) {
            double[] coordinate = mesh.data[axis];
            double alongA = coordinate[a] - coordinate[apex];
            double alongB = coordinate[b] - coordinate[apex];
            dot += alongA * alongB;
            toA += alongA * alongA;
            toB += alongB * alongB;
        }
        return dot / Math.sqrt(toA * toB);
    }

    /** Splits every edge that was long before any flip, so that a regular lattice refines into a regular lattice. */
    private void splitLongEdges() {
        // A split renames the corners around it, so the edges are remembered by their ends.
        for (int i = 0; i < suspects.size(); i++) {
            int corner = suspects.get(i);
            if (stretch(corner) > LONGEST) {
                unchecked.add(mesh.vertexAt[previous(corner)]);
                unchecked.add(mesh.vertexAt[next(corner)]);
            }
        }
        while (unchecked.size() > 0) {
            int around = mesh.cornerOf[unchecked.removeLast()];
            int end = unchecked.removeLast();
            while (mesh.vertexAt[next(around)] != end) {
                around = mesh.swing(around);
            }
            edited.add(editor.split(previous(around)));
        }
        for (int i = 0; i < edited.size(); i++) {
            checkAround(edited.get(i));
        }
    }

    private int collapseShortEdges() {
        int collapses = 0;
        for (int i = 0; i < suspects.size(); i++) {
            int first = suspects.get(i) / 3 * 3;
            for (int corner = first; corner < first + 3 && mesh.patch[first / 3] != 0; corner++) {
                collapses += stretch(corner) < SHORTEST && collapse(corner) ? 1 : 0;
            }
        }
        return collapses;
    }

    private boolean collapse(int corner) {
        double forward = editor.longestAfterCollapse(corner);
        double backward = editor.longestAfterCollapse(mesh.opposite[corner]);
        double allowed = stretch(corner) < DEGENERATE ? Double.MAX_VALUE : LONGEST * wanted(corner);
        if (!(Math.min(forward, backward) <= allowed)) {
            return false;
        }
        int chosen = forward <= backward ? corner : mesh.opposite[corner];
        int kept = mesh.vertexAt[previous(chosen)];
        editor.collapse(chosen);
        edited.add(kept);
        checkAround(kept);
        restoreDelaunay();
        return true;
    }

    private void checkAround(int vertex) {
        int around = mesh.cornerOf[vertex];
        do {
            unchecked.add(around);
            unchecked.add(next(around));
            around = mesh.swing(around);
        } while (around != mesh.cornerOf[vertex]);
    }

    /** Lawson's flips, from the unchecked edges outward. On a curved surface they might cycle, so they are capped. */
    private int restoreDelaunay() {
        int limit = 16 * unchecked.size();
        int flips = 0;
        while (unchecked.size() > 0) {
            int corner = unchecked.removeLast();
            int across = mesh.opposite[corner];
            if (flips < limit && mesh.patch[corner / 3] != 0 && wantsFlip(corner) && editor.flip(corner)) {
                flips++;
                unchecked.add(corner);
                unchecked.add(previous(corner));
                unchecked.add(across);
                unchecked.add(previous(across));
            }
        }
        return flips;
    }
}
