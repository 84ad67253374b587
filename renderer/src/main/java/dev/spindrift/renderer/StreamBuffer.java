package dev.spindrift.renderer;

import static org.lwjgl.opengl.GL41C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL41C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL41C.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL41C.GL_FLOAT;
import static org.lwjgl.opengl.GL41C.glBindBuffer;
import static org.lwjgl.opengl.GL41C.glBufferData;
import static org.lwjgl.opengl.GL41C.glBufferSubData;
import static org.lwjgl.opengl.GL41C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL41C.glVertexAttribPointer;

import java.nio.FloatBuffer;

/**
 * A GL buffer that is written again and again. Its storage is replaced only to grow, since a compute API that shares
 * the buffer must register new storage anew.
 */
final class StreamBuffer {
    private final int id;
    private long capacity;

    StreamBuffer(GlObjects objects) {
        id = objects.buffer();
        reserve(16);
    }

    int id() {
        return id;
    }

    void write(float[] values) {
        reserve((long) values.length * Float.BYTES);
        glBufferSubData(GL_COPY_WRITE_BUFFER, 0, values);
    }

    /** Writes the floats between a direct buffer's position and its limit, with room for all its capacity. */
    void write(FloatBuffer values) {
        reserve((long) values.capacity() * Float.BYTES);
        glBufferSubData(GL_COPY_WRITE_BUFFER, 0, values);
    }

    void write(int[] values) {
        reserve((long) values.length * Integer.BYTES);
        glBufferSubData(GL_COPY_WRITE_BUFFER, 0, values);
    }

    /** Feeds an attribute of the bound vertex array. Its size, stride and offset are in floats. */
    void feed(int attribute, int size, int stride, int offset) {
        glBindBuffer(GL_ARRAY_BUFFER, id);
        glEnableVertexAttribArray(attribute);
        glVertexAttribPointer(attribute, size, GL_FLOAT, false, stride * Float.BYTES, (long) offset * Float.BYTES);
    }

    private void reserve(long bytes) {
        glBindBuffer(GL_COPY_WRITE_BUFFER, id);
        if (bytes > capacity) {
            capacity = bytes;
            glBufferData(GL_COPY_WRITE_BUFFER, capacity, GL_DYNAMIC_DRAW);
        }
    }
}
