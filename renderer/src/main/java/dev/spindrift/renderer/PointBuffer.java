package dev.spindrift.renderer;

import static org.lwjgl.opengl.GL41C.GL_POINTS;
import static org.lwjgl.opengl.GL41C.glBindVertexArray;
import static org.lwjgl.opengl.GL41C.glDrawArrays;

import dev.spindrift.frame.Points;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/** Points on the GPU, laid out exactly as {@link Points}: position is attribute 0 and velocity is attribute 1. */
final class PointBuffer {
    private final StreamBuffer buffer;
    private final int vertexArray;
    private FloatBuffer staging = BufferUtils.createFloatBuffer(0);
    private int count;

    PointBuffer(GlObjects objects) {
        buffer = new StreamBuffer(objects);
        vertexArray = objects.vertexArray();
        bind();
        buffer.feed(0, 3, Points.STRIDE, 0);
        buffer.feed(1, 3, Points.STRIDE, 3);
    }

    void upload(Points points) {
        count = points.count();
        // GL takes a Java array only whole, and this one may have room for many times the points in use.
        if (staging.capacity() < count * Points.STRIDE) {
            staging = BufferUtils.createFloatBuffer((count + count / 4) * Points.STRIDE);
        }
        buffer.write(
                staging.clear().put(points.data(), 0, count * Points.STRIDE).flip());
    }

    void bind() {
        glBindVertexArray(vertexArray);
    }

    void draw() {
        bind();
        glDrawArrays(GL_POINTS, 0, count);
    }
}
