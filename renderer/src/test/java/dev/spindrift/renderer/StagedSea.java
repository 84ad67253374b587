package dev.spindrift.renderer;

import dev.spindrift.body.Course;
import dev.spindrift.body.HullSize;
import dev.spindrift.body.Hulls;
import dev.spindrift.frame.Frame;
import dev.spindrift.frame.ParticleSelection;
import dev.spindrift.frame.Points;
import dev.spindrift.scene.BoatSpec;
import dev.spindrift.scene.CouplingSpec;
import dev.spindrift.scene.DomainSpec;
import dev.spindrift.scene.FlipSpec;
import dev.spindrift.scene.OutputSpec;
import dev.spindrift.scene.Scene;
import dev.spindrift.scene.TimeSpec;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.joml.Vector3d;

/** A frame that is laid out rather than simulated: an 8 m boat in a 20 m domain, and whatever water a test adds. */
final class StagedSea {
    private static final double CELL = 0.25;
    private static final DomainSpec DOMAIN =
            new DomainSpec(new Vector3d(-10, -2, -10), new Vector3d(10, 3, 10), CELL, Optional.empty(), 0, 0);
    private static final OptionalDouble USUAL = OptionalDouble.empty();

    static final Scene SCENE = new Scene(
            new TimeSpec(1, 24),
            9.81,
            1000,
            Optional.empty(),
            List.of(new BoatSpec(
                    "boat",
                    Hulls.speedboat(new HullSize(8, USUAL, USUAL, USUAL)),
                    new Course(0, 0, 0, 0, new Course.Straight()))),
            List.of(DOMAIN),
            List.of(),
            List.of(),
            List.of(),
            new OutputSpec(1, ParticleSelection.SURFACE),
            FlipSpec.DEFAULT,
            CouplingSpec.DEFAULT);

    final Frame frame = new Frame(1, 1, 0);
    private final Random random = new Random(7);

    StagedSea() {
        movedTo(0, 0);
    }

    StagedSea movedTo(double x, double z) {
        frame.origin.set(x, 0, z);
        frame.boats.get(0).pose.position.set(frame.origin);
        frame.domains.get(0).min.set(DOMAIN.min()).add(frame.origin);
        frame.domains.get(0).max.set(DOMAIN.max()).add(frame.origin);
        return this;
    }

    /** A square tank of irregular triangles about a metre across, with a height for each x and z. */
    StagedSea ocean(int side, DoubleBinaryOperator height) {
        int row = side + 1;
        frame.ocean.vertices().resize(0);
        for (int i = 0; i < row * row; i++) {
            double x = jittered(i % row, side);
            double z = jittered(i / row, side);
            add(frame.ocean.vertices(), x, height.applyAsDouble(x, z), z, 0);
        }
        frame.ocean.resizeTriangles(2 * side * side);
        for (int i = 0; i < side * side; i++) {
            int a = i / side * row + i % side;
            int[] pair = {a, a + row, a + 1, a + 1, a + row, a + row + 1};
            System.arraycopy(pair, 0, frame.ocean.triangles(), 6 * i, 6);
        }
        return this;
    }

    /** Sets the ocean mesh moving along x. */
    StagedSea current(float speed) {
        Points vertices = frame.ocean.vertices();
        for (int i = 0; i < vertices.count(); i++) {
            vertices.data()[i * Points.STRIDE + 3] = speed;
        }
        return this;
    }

    /** A square layer of particles one cell deep, eight to a cell, with its top at y. */
    StagedSea layer(double x, double y, double z, double side, double speed) {
        for (int i = 0; i < 8 * side * side / (CELL * CELL); i++) {
            add(
                    frame.particles,
                    x + side * (random.nextDouble() - 0.5),
                    y - CELL * random.nextDouble(),
                    z + side * (random.nextDouble() - 0.5),
                    speed);
        }
        return this;
    }

    private double jittered(int index, int side) {
        return index - 0.5 * side + (index % side == 0 ? 0 : 0.5 * (random.nextDouble() - 0.5));
    }

    private static void add(Points points, double x, double y, double z, double speed) {
        int start = points.count() * Points.STRIDE;
        points.resize(points.count() + 1);
        float[] point = {(float) x, (float) y, (float) z, (float) speed, 0, 0};
        System.arraycopy(point, 0, points.data(), start, Points.STRIDE);
    }
}
