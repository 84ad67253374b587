package dev.spindrift.coupling;

import dev.spindrift.compute.Room;
import dev.spindrift.flip.FlipSurface;
import dev.spindrift.flip.HullLoad;
import dev.spindrift.flip.Solid;
import dev.spindrift.geometry.Lattice;
import java.util.Arrays;

/**
 * The weight that a domain's hulls rest on the sea, averaged over an ocean step and blurred to what the mesh can hold.
 * In linear theory that pressure makes the same waves as the hull itself.
 */
final class HullFootprint implements HullLoad {
    /** Sweeps of a 1-2-1 filter at half an edge: enough that the mesh's own spacing leaves no alias. */
    private static final int BLURS = 2;

    private final FlipSurface box;
    private final Lattice lattice;
    private float[] load = new float[0];
    private double duration;
    private double lead;

    HullFootprint(FlipSurface box, double edge) {
        this.box = box;
        lattice = new Lattice(edge / 2);
        restart(0, 0);
    }

    /** Starts a new average, for the domain as it will be after travelling the given metres. */
    void restart(double travelX, double travelZ) {
        double margin = (BLURS + 2) * lattice.spacing();
        lattice.cover(
                box.min(0) + travelX - margin,
                box.min(2) + travelZ - margin,
                box.max(0) + travelX + margin,
                box.max(2) + travelZ + margin);
        load = Room.of(load, lattice.size());
        Arrays.fill(load, 0);
        duration = 0;
    }

    /** Announces impulses that span {@code seconds}, and come {@code early} seconds before the ocean will feel them. */
    void expect(double seconds, double early) {
        duration += seconds;
        lead = early;
    }

    @Override
    public void add(Solid solid, double x, double z, double impulse) {
        double column = lattice.column(x + lead * solid.pose().velocity.x);
        double row = lattice.row(z + lead * solid.pose().velocity.z);
        if (column >= 1 && column < lattice.columns() - 2 && row >= 1 && row < lattice.rows() - 2) {
            int at = (int) row * lattice.columns() + (int) column;
            double s = column - (int) column;
            double t = row - (int) row;
            load[at] += (float) (impulse * (1 - s) * (1 - t));
            load[at + 1] += (float) (impulse * s * (1 - t));
            load[at + lattice.columns()] += (float) (impulse * (1 - s) * t);
            load[at + lattice.columns() + 1] += (float) (impulse * s * t);
        }
    }

    /** Ends the average, so that {@link #pressure} may be asked. */
    void finish() {
        for (int blur = 0; blur < BLURS; blur++) {
            for (int row = 1; row < lattice.rows() - 1; row++) {
                blurLine(row * lattice.columns(), 1, lattice.columns());
            }
            for (int column = 1; column < lattice.columns() - 1; column++) {
                blurLine(column, lattice.columns(), lattice.rows());
            }
        }
    }

    /** Leaves the ends zero, so that the pressure is zero outside the lattice. */
    private void blurLine(int start, int step, int count) {
        float before = 0;
        for (int at = start + step; at < start + step * (count - 1); at += step) {
            float here = load[at];
            load[at] = (before + 2 * here + load[at + step]) / 4;
            before = here;
        }
    }

    /** Over density, in m^2/s^2. */
    double pressure(double x, double z) {
        return lattice.sample(load, 0, x, z) / (duration * lattice.spacing() * lattice.spacing());
    }
}
