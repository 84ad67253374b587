package dev.spindrift.renderer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import org.lwjgl.opengl.GL41C;

/** Makes GL objects, and deletes them all together. */
final class GlObjects implements AutoCloseable {
    private final Deque<Runnable> deletions = new ArrayDeque<>();

    int buffer() {
        return own(GL41C.glGenBuffers(), GL41C::glDeleteBuffers);
    }

    int vertexArray() {
        return own(GL41C.glGenVertexArrays(), GL41C::glDeleteVertexArrays);
    }

    int texture() {
        return own(GL41C.glGenTextures(), GL41C::glDeleteTextures);
    }

    int framebuffer() {
        return own(GL41C.glGenFramebuffers(), GL41C::glDeleteFramebuffers);
    }

    int program() {
        return own(GL41C.glCreateProgram(), GL41C::glDeleteProgram);
    }

    private int own(int id, IntConsumer delete) {
        deletions.push(() -> delete.accept(id));
        return id;
    }

    @Override
    public void close() {
        while (!deletions.isEmpty()) {
            deletions.pop().run();
        }
    }
}
