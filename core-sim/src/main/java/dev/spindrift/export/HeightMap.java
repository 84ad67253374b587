package dev.spindrift.export;

import dev.spindrift.frame.DomainState;
import dev.spindrift.frame.Frame;
import dev.spindrift.frame.Points;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** The height of the highest water under each pixel of a view, in metres; NaN where there is none. */
final class HeightMap {
    private final View view;
    private final float[] heights;

    HeightMap(View view) {
        this.view = view;
        heights = new float[view.width() * view.height()];
        Arrays.fill(heights, Float.NaN);
    }

    float at(int column, int row) {
        boolean inside = column >= 0 && column < view.width() && row >= 0 && row < view.height();
        return inside ? heights[row * view.width() + column] : Float.NaN;
    }

    /** The heights of the wet pixels. */
    double[] wet() {
        return IntStream.range(0, heights.length)
                .mapToDouble(i -> heights[i])
                .filter(Double::isFinite)
                .toArray();
    }

    void addOcean(Frame frame) {
        int[] corners = frame.ocean.triangles();
        Points vertices = frame.ocean.vertices();
        for (int i = 0; i < 3 * frame.ocean.triangleCount(); i += 3) {
            Raster.triangle(
                    project(frame, vertices, corners[i]),
                    project(frame, vertices, corners[i + 1]),
                    project(frame, vertices, corners[i + 2]),
                    view.width(),
                    view.height(),
                    this::raise);
        }
    }

    /** Takes the top particle in each of a domain's columns of cells, and blends between the wet columns. */
    void addParticles(Frame frame, DomainState domain, double cell) {
        double sizeX = domain.max.x - domain.min.x;
        double sizeZ = domain.max.z - domain.min.z;
        View grid = new View(domain.min.x, domain.min.z, 1 / cell, cells(sizeX / cell), cells(sizeZ / cell));
        HeightMap columns = new HeightMap(grid);
        for (int i = 0; i < frame.particles.count(); i++) {
            Vector3d particle = columns.project(frame, frame.particles, i);
            // Particles stand half a cell apart, so the surface is a quarter of a cell above the top ones.
            columns.raise((int) Math.floor(particle.x), (int) Math.floor(particle.y), particle.z + cell / 4);
        }
        HeightMap body = columns.despeckled();
        for (int row = (int) view.row(domain.min.z); row < view.row(domain.max.z); row++) {
            for (int column = (int) view.column(domain.min.x); column < view.column(domain.max.x); column++) {
                double x = view.minX() + (column + 0.5) / view.scale();
                double z = view.minZ() + (row + 0.5) / view.scale();
                raise(column, row, body.blended(grid.column(x), grid.row(z)));
            }
        }
    }

    /** The median of each three by three, which drops lone spray and closes lone gaps. Dry counts as highest. */
    private HeightMap despeckled() {
        HeightMap result = new HeightMap(view);
        float[] around = new float[9];
        for (int i = 0; i < heights.length; i++) {
            for (int k = 0; k < around.length; k++) {
                int column = Math.max(0, Math.min(view.width() - 1, i % view.width() + k % 3 - 1));
                int row = Math.max(0, Math.min(view.height() - 1, i / view.width() + k / 3 - 1));
                around[k] = at(column, row);
            }
            Arrays.sort(around);
            result.heights[i] = around[around.length / 2];
        }
        return result;
    }

    private static int cells(double extent) {
        return (int) Math.ceil(extent);
    }

    /** Bilinear among the wet neighbours; NaN where they have less than half of the weight. */
    private double blended(double x, double y) {
        double u = Math.max(0, Math.min(view.width() - 1, x - 0.5));
        double v = Math.max(0, Math.min(view.height() - 1, y - 0.5));
        double sum = 0;
        double weights = 0;
        for (int row = (int) v; row <= (int) v + 1; row++) {
            for (int column = (int) u; column <= (int) u + 1; column++) {
                if (!Float.isNaN(at(column, row))) {
                    double weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
                    sum += weight * at(column, row);
                    weights += weight;
                }
            }
        }
        return weights < 0.5 ? Double.NaN : sum / weights;
    }

    /** A point's column, row and height. */
    private Vector3d project(Frame frame, Points points, int index) {
        float[] data = points.data();
        int i = index * Points.STRIDE;
        return new Vector3d(
                view.column(frame.origin.x + data[i]),
                view.row(frame.origin.z + data[i + 2]),
                frame.origin.y + data[i + 1]);
    }

    private void raise(int column, int row, double height) {
        if (column >= 0 && column < view.width() && row >= 0 && row < view.height()) {
            int i = row * view.width() + column;
            if (Float.isNaN(heights[i]) || height > heights[i]) {
                heights[i] = (float) height;
            }
        }
    }
}
