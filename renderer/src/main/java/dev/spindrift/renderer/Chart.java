package dev.spindrift.renderer;

import static org.lwjgl.opengl.GL41C.GL_CLAMP_TO_BORDER;
import static org.lwjgl.opengl.GL41C.GL_COLOR;
import static org.lwjgl.opengl.GL41C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL41C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL41C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_FLOAT;
import static org.lwjgl.opengl.GL41C.GL_LINEAR;
import static org.lwjgl.opengl.GL41C.GL_RED;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL41C.glBindFramebuffer;
import static org.lwjgl.opengl.GL41C.glClearBufferfv;
import static org.lwjgl.opengl.GL41C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL41C.glGetInteger;
import static org.lwjgl.opengl.GL41C.glTexImage2D;
import static org.lwjgl.opengl.GL41C.glTexParameteri;
import static org.lwjgl.opengl.GL41C.glViewport;

import java.nio.ByteBuffer;

/** A map over the FLIP domains, seen from above. It reads as 0 beyond its edges. */
final class Chart {
    /** Along each side. */
    static final int TEXELS = 512;

    private static final float[] ZERO = new float[4];

    private final Slot.Texture slot;
    private final int texture;
    private final int framebuffer;

    Chart(GlObjects objects, Slot.Texture slot, int format) {
        this.slot = slot;
        texture = objects.texture();
        bind();
        glTexImage2D(GL_TEXTURE_2D, 0, format, TEXELS, TEXELS, 0, GL_RED, GL_FLOAT, (ByteBuffer) null);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
        framebuffer = objects.framebuffer();
        int callers = glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, callers);
    }

    /** Wipes the chart, and makes it what is drawn into. */
    void begin() {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
        glViewport(0, 0, TEXELS, TEXELS);
        glClearBufferfv(GL_COLOR, 0, ZERO);
    }

    void bind() {
        slot.bind(texture);
    }
}
