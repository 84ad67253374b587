package dev.spindrift.simulation;

import dev.spindrift.compute.Room;
import dev.spindrift.flip.FlipSurface;
import dev.spindrift.frame.Frame;
import dev.spindrift.frame.ParticleSelection;
import dev.spindrift.frame.Points;
import dev.spindrift.ocean.FreeSurface;
import dev.spindrift.ocean.Ocean;
import dev.spindrift.ocean.SurfaceScan;
import dev.spindrift.scene.ProbeSpec;
import dev.spindrift.scene.Scene;
import java.util.Arrays;

/** Copies the solvers' state into a frame. */
final class Snapshot {
    /** Surface particles are those of cells less than this many cells deep. */
    private static final float SURFACE_DEPTH = 1.25f;
    /** The frame's origin stays on a lattice this coarse, in metres, so in a small scene it is the world's own. */
    private static final double ORIGIN_STEP = 256;

    private final Scene scene;
    private final Fleet fleet;
    private final Domain[] domains;
    private final Ocean ocean;
    /** By probe. */
    private final SurfaceScan[] scans;

    private int[] renumbered = new int[0];

    /** {@code sea} is null in a scene with no ocean. */
    Snapshot(Scene scene, Fleet fleet, Domain[] domains, Sea sea) {
        this.scene = scene;
        this.fleet = fleet;
        this.domains = domains;
        ocean = sea == null ? null : sea.ocean;
        scans = new SurfaceScan[sea == null ? 0 : scene.probes().size()];
        Arrays.setAll(scans, probe -> new SurfaceScan(ocean.surface()));
    }

    /** Fills a frame whose index and time are set. */
    void take(Frame frame, boolean withOcean, ParticleSelection selection) {
        double x = ocean != null
                ? ocean.tank().centerX()
                : domains[0].flip.surface().min(0);
        double z = ocean != null
                ? ocean.tank().centerZ()
                : domains[0].flip.surface().min(2);
        frame.origin.set(Math.rint(x / ORIGIN_STEP) * ORIGIN_STEP, 0, Math.rint(z / ORIGIN_STEP) * ORIGIN_STEP);
        for (int i = 0; i < fleet.boats.length; i++) {
            frame.boats.get(i).pose.set(fleet.boats[i].pose());
            fleet.impulses[i].mul(scene.density() * scene.time().fps(), frame.boats.get(i).force);
        }
        for (int i = 0; i < frame.probes.length; i++) {
            frame.probes[i] = gauge(i, frame.time);
        }
        frame.triangleCount = ocean == null ? 0 : ocean.triangleCount();
        frame.volume = ocean == null ? 0 : ocean.volume();
        takeDomains(frame, selection);
        frame.ocean.vertices().resize(0);
        frame.ocean.resizeTriangles(0);
        if (withOcean && ocean != null) {
            takeVertices(frame, ocean.surface());
            takeTriangles(frame, ocean.surface());
        }
    }

    private double gauge(int index, double time) {
        ProbeSpec probe = scene.probes().get(index);
        for (Domain domain : domains) {
            double height = domain.heightAt(probe.x(), probe.z());
            if (!Double.isNaN(height)) {
                return height;
            }
        }
        return ocean == null ? Double.NaN : scans[index].heightAt(probe.x(), probe.z(), time);
    }

    private void takeDomains(Frame frame, ParticleSelection selection) {
        frame.particleCount = 0;
        Points points = frame.particles;
        points.resize(0);
        for (int i = 0; i < domains.length; i++) {
            FlipSurface box = domains[i].flip.surface();
            frame.domains.get(i).min.set(box.min(0), box.min(1), box.min(2));
            frame.domains.get(i).max.set(box.max(0), box.max(1), box.max(2));
            // A domain's main body is the ocean's water, and is already counted.
            frame.volume += ocean == null ? domains[i].flip.volume() : domains[i].flip.airborneVolume();
            long count = domains[i].flip.particles().count();
            frame.particleCount += count;
            if (selection != ParticleSelection.NONE) {
                int start = points.count();
                points.resize(Math.toIntExact(start + count));
                float depth = selection == ParticleSelection.ALL ? Float.POSITIVE_INFINITY : SURFACE_DEPTH;
                int end = domains[i].flip.particles().copy(depth, frame.origin, points.data(), start * Points.STRIDE);
                points.resize(end / Points.STRIDE);
            }
        }
    }

    private void takeVertices(Frame frame, FreeSurface surface) {
        renumbered = Room.of(renumbered, surface.vertexLimit());
        Points vertices = frame.ocean.vertices();
        vertices.resize(surface.vertexLimit());
        float[] data = vertices.data();
        int count = 0;
        for (int vertex = 0; vertex < surface.vertexLimit(); vertex++) {
            if (surface.contains(vertex)) {
                for (int axis = 0; axis < 3; axis++) {
                    int at = count * Points.STRIDE + axis;
                    data[at] = (float) (surface.position(axis, vertex, frame.time) - frame.origin.get(axis));
                    data[at + 3] = (float) surface.velocity(axis, vertex, frame.time);
                }
                renumbered[vertex] = count++;
            }
        }
        vertices.resize(count);
    }

    private void takeTriangles(Frame frame, FreeSurface surface) {
        int count = 0;
        for (int triangle = 0; triangle < surface.triangleLimit(); triangle++) {
            count += surface.containsTriangle(triangle) ? 1 : 0;
        }
        frame.ocean.resizeTriangles(count);
        int at = 0;
        for (int triangle = 0; triangle < surface.triangleLimit(); triangle++) {
            for (int corner = 0; corner < 3 && surface.containsTriangle(triangle); corner++) {
                frame.ocean.triangles()[at++] = renumbered[surface.vertexOf(triangle, corner)];
            }
        }
    }
}
