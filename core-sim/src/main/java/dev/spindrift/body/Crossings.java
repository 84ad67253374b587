package dev.spindrift.body;

import dev.spindrift.geometry.TriangleMesh;

/** Finds where the lines of a lattice pierce a mesh. No line slips between two triangles that share an edge. */
final class Crossings {
    /** Receives each crossing. */
    interface Visitor {
        /**
         * @param line the node at which the line starts
         * @param along the crossing's fractional index on that line
         */
        void cross(int line, double along);
    }

    /** Moves the mesh by a sliver of the spacing, unlike on each axis, so that round sizes put no face on a node. */
    private static final double[] NUDGE = {1.37e-4, 2.23e-4, 3.19e-4};

    private final Lattice lattice;
    private final int axis;
    private final int axisU;
    private final int axisV;
    private final double[] u = new double[3];
    private final double[] v = new double[3];
    private final double[] along = new double[3];

    private Crossings(Lattice lattice, int axis) {
        this.lattice = lattice;
        this.axis = axis;
        axisU = (axis + 1) % 3;
        axisV = (axis + 2) % 3;
    }

    /** Visits the crossings of all lines parallel to {@code axis}. The lattice must have a margin around the mesh. */
    static void find(TriangleMesh mesh, Lattice lattice, int axis, Visitor visitor) {
        Crossings crossings = new Crossings(lattice, axis);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            crossings.project(mesh, triangle);
            crossings.rasterize(visitor);
        }
    }

    private void project(TriangleMesh mesh, int triangle) {
        for (int corner = 0; corner < 3; corner++) {
            int at = 3 * mesh.triangles()[3 * triangle + corner];
            u[corner] = lattice.toIndex(axisU, mesh.positions()[at + axisU]) + NUDGE[axisU];
            v[corner] = lattice.toIndex(axisV, mesh.positions()[at + axisV]) + NUDGE[axisV];
            along[corner] = lattice.toIndex(axis, mesh.positions()[at + axis]) + NUDGE[axis];
        }
    }

    private void rasterize(Visitor visitor) {
        int lastU = highest(u);
        int firstV = lowest(v);
        int lastV = highest(v);
        for (int i = lowest(u); i <= lastU; i++) {
            for (int j = firstV; j <= lastV; j++) {
                double a = area(1, 2, i, j);
                double b = area(2, 0, i, j);
                double c = area(0, 1, i, j);
                boolean within = (a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0);
                if (within && a + b + c != 0) {
                    int line = i * lattice.stride(axisU) + j * lattice.stride(axisV);
                    visitor.cross(line, (a * along[0] + b * along[1] + c * along[2]) / (a + b + c));
                }
            }
        }
    }

    /** Swapping the corners negates this exactly, rounding included, which is what makes shared edges tight. */
    private double area(int from, int to, int i, int j) {
        return (u[from] - i) * (v[to] - j) - (u[to] - i) * (v[from] - j);
    }

    private static int lowest(double[] corners) {
        return (int) Math.ceil(Math.min(corners[0], Math.min(corners[1], corners[2])));
    }

    private static int highest(double[] corners) {
        return (int) Math.floor(Math.max(corners[0], Math.max(corners[1], corners[2])));
    }
}
