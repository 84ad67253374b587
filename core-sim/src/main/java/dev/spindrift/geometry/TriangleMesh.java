package dev.spindrift.geometry;

/**
 * A triangle soup with shared vertices. It need not be closed or oriented.
 *
 * @param positions x, y, z of each vertex
 * @param triangles three vertex indices for each triangle
 */
public record TriangleMesh(float[] positions, int[] triangles) {
    public int vertexCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }
}
