package dev.spindrift.simulation;

import dev.spindrift.compute.Profile;
import dev.spindrift.compute.Workers;
import dev.spindrift.coupling.Seam;
import dev.spindrift.flip.FlipDomain;
import dev.spindrift.flip.FlipSetup;
import dev.spindrift.flip.FlipSurface;
import dev.spindrift.flip.HullLoad;
import dev.spindrift.flip.Solid;
import dev.spindrift.geometry.Water;
import dev.spindrift.scene.DomainSpec;
import dev.spindrift.scene.FlipSpec;
import dev.spindrift.scene.Scene;
import java.util.List;
import org.joml.Vector3d;

/** A FLIP box in its scene: its solver, its track, and its seam with the ocean if there is one. */
final class Domain {
    final FlipDomain flip;
    /** Of its least corner. */
    final Track track;
    /** By boat. */
    final List<Solid> solids;

    /** Null in a scene with no ocean. */
    Seam seam;

    Domain(Scene scene, DomainSpec spec, Fleet fleet, Workers workers, Profile profile) {
        track = new Track(
                fleet.anchor(spec.follow()), spec.min().x(), spec.min().z(), spec.velocityX(), spec.velocityZ());
        Vector3d min = new Vector3d(track.x(0), spec.min().y(), track.z(0));
        Vector3d max = spec.max().sub(spec.min(), new Vector3d()).add(min);
        FlipSpec settings = scene.flip();
        FlipSetup setup = new FlipSetup(
                min,
                max,
                spec.cell(),
                scene.ocean().isEmpty(),
                scene.gravity(),
                settings.blend(),
                settings.cfl(),
                settings.tolerance(),
                settings.friction());
        solids = fleet.solids(spec.cell());
        flip = new FlipDomain(
                setup, solids, SeaState.atStart(scene), new WaterShapes(scene.water(), setup), workers, profile);
    }

    /** How far a position is inside the box's sides, in metres; negative outside. */
    double inset(double x, double z) {
        return flip.surface().inset(x, z);
    }

    /** The height of its surface at a position, if it has the better view of it; else NaN. */
    double heightAt(double x, double z) {
        FlipSurface surface = flip.surface();
        return inset(x, z) >= (seam == null ? -1e-9 : FlipDomain.FILL_CELLS * surface.cell())
                ? surface.heightAt(x, z)
                : Double.NaN;
    }

    double stepLimit() {
        return flip.stepLimit(track.speed());
    }

    void start(double dt) {
        flip.start(dt, around(), hullLoad(dt / 2, 0));
    }

    /** Steps to {@code end}; the boats must already be there. */
    void step(double dt, double end) {
        flip.step(dt, track.x(end), track.z(end), around(), hullLoad(dt, end));
    }

    private Water around() {
        return seam == null ? Water.STILL : seam.ocean();
    }

    private HullLoad hullLoad(double seconds, double time) {
        return seam == null ? HullLoad.IGNORED : seam.hullLoad(seconds, time);
    }
}
