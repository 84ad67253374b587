package dev.spindrift.renderer;

import static org.lwjgl.opengl.GL41C.GL_POINTS;
import static org.lwjgl.opengl.GL41C.glBindVertexArray;
import static org.lwjgl.opengl.GL41C.glDrawArrays;

import dev.spindrift.frame.Points;

/** Points on the GPU, laid out exactly as {@link Points}: position is attribute 0 and velocity is attribute 1. */
final class PointBuffer {
    private final StreamBuffer buffer;
    private final int vertexArray;
    private int count;

    PointBuffer(GlObjects objects) {
        buffer = new StreamBuffer(objects);
        vertexArray = objects.vertexArray();
        bind();
        buffer.feed(0, 3, Points.STRIDE, 0);
        buffer.feed(1, 3, Points.STRIDE, 3);
    }

    void upload(Points points) {
        buffer.write(points.data());
        count = points.count();
    }

    void bind() {
        glBindVertexArray(vertexArray);
    }

    void draw() {
        bind();
        glDrawArrays(GL_POINTS, 0, count);
    }
}
