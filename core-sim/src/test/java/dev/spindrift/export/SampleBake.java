package dev.spindrift.export;

import dev.spindrift.frame.Frame;
import dev.spindrift.frame.Points;
import dev.spindrift.scene.LoadedScene;
import dev.spindrift.scene.SceneException;
import dev.spindrift.scene.SceneReader;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** A scene of five frames, and made-up frames for it. */
final class SampleBake {
    private static final String SCENE = """
            time = { duration = 1, fps = 4 }
            ocean = { size = [40, 20], depth = 5, edge = 1 }
            boat = [{ name = 'Tug, "the" ø', hull = "box", length = 4, beam = 1 }]
            domain = [{ min = [-4, -1, -4], max = [4, 1, 4], cell = 0.25 }]
            probe = [{ name = "a,b", at = [0, 0] }, { name = "dry", at = [1, 0] }]
            output = { every = 3 }
            """;
    private static final int COLUMNS = 41;
    private static final int ROWS = 21;

    private SampleBake() {}

    static LoadedScene scene(String... overrides) throws SceneException {
        return read(SCENE, overrides);
    }

    static LoadedScene read(String toml, String... overrides) throws SceneException {
        SceneReader reader = new SceneReader(file -> {
            throw new IOException("no mesh is expected");
        });
        return reader.read("sample", toml, List.of(overrides));
    }

    /** Its ocean is a grid of one-metre squares, with heights given by x and z. */
    static Frame frame(int index, DoubleBinaryOperator height) {
        Frame frame = new Frame(1, 1, 2);
        frame.index = index;
        frame.time = index / 4.0;
        frame.domains.get(0).min.set(-4, -1, -4);
        frame.domains.get(0).max.set(4, 1, 4);
        frame.ocean.resizeTriangles(2 * (COLUMNS - 1) * (ROWS - 1));
        int corner = 0;
        for (int i = 0; i < COLUMNS * ROWS; i++) {
            int x = i % COLUMNS - COLUMNS / 2;
            int z = i / COLUMNS - ROWS / 2;
            add(frame.ocean.vertices(), x, (float) height.applyAsDouble(x, z), z, 0, 0, 0);
            if (x < COLUMNS / 2 && z < ROWS / 2) {
                for (int offset : new int[] {0, COLUMNS, 1, 1, COLUMNS, COLUMNS + 1}) {
                    frame.ocean.triangles()[corner++] = i + offset;
                }
            }
        }
        return frame;
    }

    static void add(Points points, float... point) {
        points.resize(points.count() + 1);
        System.arraycopy(point, 0, points.data(), (points.count() - 1) * Points.STRIDE, Points.STRIDE);
    }
}
