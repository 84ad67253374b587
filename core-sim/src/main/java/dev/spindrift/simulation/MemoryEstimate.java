package dev.spindrift.simulation;

import dev.spindrift.scene.DomainSpec;
import dev.spindrift.scene.OceanSpec;
import dev.spindrift.scene.Scene;
import org.joml.Vector3d;

/** The heap that a scene takes, from the sizes of the solvers' arrays. */
final class MemoryEstimate {
    /** Twenty-five floats of grids and multigrid, and a little for the coarser levels. */
    private static final double PER_CELL = 108;
    /** A band of four cells of eight particles, stored twice with slack, and a copy for the frame. */
    private static final double PER_COLUMN = 3200;
    /** The mesh, its stencils, the interpolation matrices and the Krylov basis. */
    private static final double PER_VERTEX = 2200;
    /** The largest distance field, while it is built. */
    private static final double PER_HULL = 100e6;
    /** The whole tank starts with a sixteenth of a uniform mesh's vertices; a wake refines about this share of it. */
    private static final double ADAPTIVE_SHARE = 0.25;

    private MemoryEstimate() {}

    static long of(Scene scene) {
        double bytes = scene.boats().size() * PER_HULL;
        for (DomainSpec domain : scene.domains()) {
            Vector3d cells = domain.max().sub(domain.min(), new Vector3d()).div(domain.cell());
            bytes += (cells.x + 10) * (cells.z + 6) * (PER_CELL * (cells.y + 5) + PER_COLUMN);
        }
        if (scene.ocean().isPresent()) {
            OceanSpec ocean = scene.ocean().get();
            double margin = 2 * Sea.band(scene, ocean);
            double open = ocean.sizeX() * ocean.sizeZ() * (ocean.adaptive() ? ADAPTIVE_SHARE : 1);
            double area = open + (ocean.sizeX() + margin) * (ocean.sizeZ() + margin) / 16;
            bytes += PER_VERTEX * area / (Math.sqrt(0.75) * ocean.edge() * ocean.edge());
        }
        return (long) bytes;
    }
}
