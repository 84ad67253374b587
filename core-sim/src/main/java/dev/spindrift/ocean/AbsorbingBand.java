package dev.spindrift.ocean;

import dev.spindrift.compute.Pass;
import dev.spindrift.compute.Ramp;
import dev.spindrift.compute.Workers;
import dev.spindrift.geometry.Water;

/**
 * The strip along the walls that swallows outgoing waves, lets the swell in, and stretches as the tank travels. Height
 * and velocity decay at the same rate, so a wave meets no change of impedance to reflect it.
 */
final class AbsorbingBand {
    /** The decay rate at the wall, in units of sqrt(g / width). */
    private static final double RATE = 3;

    private final OceanMesh mesh;
    private final Tank tank;
    private final Water swell;
    private final Workers workers;
    private final double wallRate;
    private final Pass absorbPass = this::absorb;
    private final Pass carryPass = this::carry;
    private int column;
    private double now;
    private double elapsed;
    private double shiftX;
    private double shiftZ;

    AbsorbingBand(OceanMesh mesh, OceanSetup setup, Workers workers) {
        this.mesh = mesh;
        this.workers = workers;
        tank = setup.tank();
        swell = setup.swell();
        wallRate = RATE * Math.sqrt(setup.gravity() / tank.band());
    }

    /** Relaxes heights toward the swell's at {@code time}, over {@code dt} seconds. */
    void absorbHeight(double time, double dt) {
        run(OceanMesh.Y, time, dt);
    }

    /** The same for the upward velocity; the Helmholtz decomposition brings the rest after it. */
    void absorbVelocity(double time, double dt) {
        run(OceanMesh.V, time, dt);
    }

    /** Moves the tank. Vertices in the band go part of the way with it, and the remesher makes up the difference. */
    void travel(double x, double z, double time) {
        shiftX = x;
        shiftZ = z;
        now = time;
        workers.run(mesh.vertexCount, Stencils.GRAIN, carryPass);
        tank.moveBy(x, z);
    }

    private void run(int meshColumn, double time, double dt) {
        column = meshColumn;
        now = time;
        elapsed = dt;
        if (tank.band() > 0) {
            workers.run(mesh.vertexCount, Stencils.GRAIN, absorbPass);
        }
    }

    private void absorb(int vertex, int worker) {
        double x = mesh.data[OceanMesh.X][vertex];
        double z = mesh.data[OceanMesh.Z][vertex];
        double intoX = tank.intoBandX(x);
        double intoZ = tank.intoBandZ(z);
        if (mesh.onSurface(vertex) && intoX + intoZ > 0) {
            double share = 1 - Math.exp(-elapsed * wallRate * (intoX * intoX + intoZ * intoZ));
            mesh.data[column][vertex] += share * (outside(column, x, z) - mesh.data[column][vertex]);
        }
    }

    private void carry(int vertex, int worker) {
        double[][] data = mesh.data;
        double x = data[OceanMesh.X][vertex];
        double z = data[OceanMesh.Z][vertex];
        double toX = x + shiftX * Ramp.smooth(tank.intoBandX(x));
        double toZ = z + shiftZ * Ramp.smooth(tank.intoBandZ(z));
        data[OceanMesh.X][vertex] = toX;
        data[OceanMesh.Z][vertex] = toZ;
        if (mesh.onSurface(vertex) && (toX != x || toZ != z)) {
            // The swell stays where it is in the world; only what is being absorbed is dragged along.
            data[OceanMesh.Y][vertex] += outside(OceanMesh.Y, toX, toZ) - outside(OceanMesh.Y, x, z);
            data[OceanMesh.V][vertex] += outside(OceanMesh.V, toX, toZ) - outside(OceanMesh.V, x, z);
        }
    }

    private double outside(int meshColumn, double x, double z) {
        double height = swell.height(x, z, now);
        return meshColumn == OceanMesh.Y ? height : swell.velocity(1, x, height, z, now);
    }
}
