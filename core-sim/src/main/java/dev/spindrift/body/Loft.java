package dev.spindrift.body;

import dev.spindrift.geometry.TriangleMesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;

/** Skins cross-sections into closed, outward-facing bodies that are symmetric about z = 0. */
final class Loft {
    private final List<Vector3f> vertices = new ArrayList<>();
    private final Map<Vector3f, Integer> indices = new HashMap<>();
    private final List<Integer> triangles = new ArrayList<>();

    static Vector3f point(double x, double y, double z) {
        return new Vector3f((float) x, (float) y, (float) z);
    }

    /**
     * Adds a body. Points that coincide are welded, so a section may shrink to a line or a point.
     *
     * @param sections from stern to bow, each the starboard half from the keel round to the top of the centreline,
     *     and each with as many points; the two at the ends are capped with fans from their middles
     */
    Loft add(List<List<Vector3f>> sections) {
        addTube(sections);
        List<Vector3f> stern = sections.get(0);
        List<Vector3f> bow = sections.get(sections.size() - 1);
        for (int row = 0; row + 1 < stern.size(); row++) {
            addPair(hub(stern), stern.get(row), stern.get(row + 1));
            addPair(hub(bow), bow.get(row + 1), bow.get(row));
        }
        return this;
    }

    /** Adds the skin between sections, and its mirror image, with no caps on the ends. */
    Loft addTube(List<List<Vector3f>> sections) {
        indices.clear();
        for (int station = 0; station + 1 < sections.size(); station++) {
            List<Vector3f> aft = sections.get(station);
            List<Vector3f> fore = sections.get(station + 1);
            for (int row = 0; row + 1 < aft.size(); row++) {
                addPair(aft.get(row), fore.get(row), fore.get(row + 1));
                addPair(aft.get(row), fore.get(row + 1), aft.get(row + 1));
            }
        }
        return this;
    }

    TriangleMesh mesh() {
        float[] positions = new float[3 * vertices.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = vertices.get(i / 3).get(i % 3);
        }
        return new TriangleMesh(
                positions, triangles.stream().mapToInt(Integer::intValue).toArray());
    }

    private static Vector3f hub(List<Vector3f> section) {
        return section.get(0).lerp(section.get(section.size() - 1), 0.5f, new Vector3f());
    }

    /** Adds a starboard triangle and its mirror image, unless the two would lie back to back or have no area. */
    private void addPair(Vector3f a, Vector3f b, Vector3f c) {
        boolean onCentreline = a.z == 0 && b.z == 0 && c.z == 0;
        if (!onCentreline && !a.equals(b) && !b.equals(c) && !c.equals(a)) {
            triangles.addAll(List.of(index(a, 1), index(b, 1), index(c, 1)));
            triangles.addAll(List.of(index(a, -1), index(c, -1), index(b, -1)));
        }
    }

    private int index(Vector3f point, int side) {
        // Adding zero turns -0 into 0, which Vector3f.equals tells apart.
        return indices.computeIfAbsent(new Vector3f(point.x, point.y, side * point.z).add(0, 0, 0), vertex -> {
            vertices.add(vertex);
            return vertices.size() - 1;
        });
    }
}
