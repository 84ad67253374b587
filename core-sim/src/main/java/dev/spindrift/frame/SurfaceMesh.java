package dev.spindrift.frame;

/** A water surface whose triangles wind anticlockwise seen from the air. */
public final class SurfaceMesh {
    private final Points vertices = new Points();
    private int[] triangles = new int[0];
    private int triangleCount;

    public Points vertices() {
        return vertices;
    }

    public int triangleCount() {
        return triangleCount;
    }

    /** The backing array; the first {@code 3 * triangleCount()} indices are in use. */
    public int[] triangles() {
        return triangles;
    }

    /** Sets the number of triangles, whose indices must then be written anew. */
    public void resizeTriangles(int count) {
        if (3 * count > triangles.length) {
            triangles = new int[3 * (count + count / 4)];
        }
        triangleCount = count;
    }
}
