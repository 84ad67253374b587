package dev.spindrift.renderer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/** Finds the separate parts that stand high on a hull, such as windscreens and rails, to be painted apart from it. */
final class Fittings {
    private Fittings() {}

    /**
     * For each corner of a {@link CreasedMesh}, 1 if its part lies wholly in the upper two thirds of what is above the
     * waterline, and otherwise 0.
     */
    static float[] mark(float[] corners) {
        int count = corners.length / CreasedMesh.STRIDE;
        int[] parents = joinParts(corners, count);
        float[] lowest = new float[count];
        Arrays.fill(lowest, Float.POSITIVE_INFINITY);
        float top = 0;
        for (int corner = 0; corner < count; corner++) {
            float height = corners[CreasedMesh.STRIDE * corner + 1];
            int part = root(parents, corner);
            lowest[part] = Math.min(lowest[part], height);
            top = Math.max(top, height);
        }
        float[] marks = new float[count];
        for (int corner = 0; corner < count; corner++) {
            marks[corner] = lowest[root(parents, corner)] > top / 3 ? 1 : 0;
        }
        return marks;
    }

    /** A union-find forest, in which corners are joined if they share a triangle or a position. */
    private static int[] joinParts(float[] corners, int count) {
        int[] parents = IntStream.range(0, count).toArray();
        Map<Vector3f, Integer> firstAt = new HashMap<>();
        for (int corner = 0; corner < count; corner++) {
            int start = CreasedMesh.STRIDE * corner;
            Vector3f position = new Vector3f(corners[start], corners[start + 1], corners[start + 2]);
            firstAt.putIfAbsent(position, corner);
            parents[root(parents, corner)] = root(parents, corner - corner % 3);
            parents[root(parents, corner)] = root(parents, firstAt.get(position));
        }
        return parents;
    }

    private static int root(int[] parents, int corner) {
        int at = corner;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
