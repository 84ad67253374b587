package dev.spindrift.ocean;

/** Keeps the ocean's volume: straight-line steps and remeshing would each lose a little. */
final class Volume {
    private final OceanMesh mesh;
    private final Stencils stencils;
    private final Tank tank;
    /** Above y = 0, in m^3. */
    private double kept;

    Volume(OceanMesh mesh, Stencils stencils, Tank tank) {
        this.mesh = mesh;
        this.stencils = stencils;
        this.tank = tank;
        accept();
    }

    double total() {
        return area() * tank.depth() + kept;
    }

    /** Takes the present volume as the one to keep, after water was added or taken on purpose. */
    void accept() {
        kept = upward(mesh.data[OceanMesh.Y]);
    }

    /** Lifts or lowers the whole free surface to the volume kept. */
    void restore() {
        addToSurface(mesh.data[OceanMesh.Y], (kept - upward(mesh.data[OceanMesh.Y])) / area());
    }

    /** Removes the mean flow through the free surface, which no incompressible flow in a tank has. */
    void stopNetFlow() {
        double flow = 0;
        for (int vertex = 0; vertex < mesh.vertexCount; vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                flow += stencils.areaNormal[axis][vertex] * mesh.data[OceanMesh.U + axis][vertex];
            }
        }
        addToSurface(mesh.data[OceanMesh.V], -flow / area());
    }

    private double area() {
        return 4 * tank.halfX() * tank.halfZ();
    }

    /** A field's integral over the free surface's shadow on the floor. Walls are upright, and add nothing. */
    private double upward(double[] field) {
        double sum = 0;
        for (int vertex = 0; vertex < mesh.vertexCount; vertex++) {
            sum += mesh.onSurface(vertex) ? stencils.areaNormal[1][vertex] * field[vertex] : 0;
        }
        return sum;
    }

    private void addToSurface(double[] field, double amount) {
        for (int vertex = 0; vertex < mesh.vertexCount; vertex++) {
            field[vertex] += mesh.onSurface(vertex) ? amount : 0;
        }
    }
}
