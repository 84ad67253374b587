package dev.spindrift.renderer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MAJOR_VERSION;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MINOR_VERSION;
import static org.lwjgl.egl.EGL15.EGL_NONE;
import static org.lwjgl.egl.EGL15.EGL_NO_CONTEXT;
import static org.lwjgl.egl.EGL15.EGL_NO_DISPLAY;
import static org.lwjgl.egl.EGL15.EGL_NO_SURFACE;
import static org.lwjgl.egl.EGL15.EGL_OPENGL_API;
import static org.lwjgl.egl.EGL15.eglBindAPI;
import static org.lwjgl.egl.EGL15.eglInitialize;
import static org.lwjgl.egl.EGL15.eglMakeCurrent;
import static org.lwjgl.egl.EGL15.eglTerminate;
import static org.lwjgl.opengl.GL41C.GL_BGRA;
import static org.lwjgl.opengl.GL41C.GL_COLOR;
import static org.lwjgl.opengl.GL41C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL41C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL41C.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL41C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL41C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL41C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL41C.GL_RGBA8;
import static org.lwjgl.opengl.GL41C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL41C.glBindFramebuffer;
import static org.lwjgl.opengl.GL41C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL41C.glClearBufferfv;
import static org.lwjgl.opengl.GL41C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL41C.glGenFramebuffers;
import static org.lwjgl.opengl.GL41C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL41C.glGetError;
import static org.lwjgl.opengl.GL41C.glGetInteger;
import static org.lwjgl.opengl.GL41C.glReadPixels;
import static org.lwjgl.opengl.GL41C.glRenderbufferStorage;

import java.util.Set;
import org.lwjgl.egl.EGL;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;

/** A GL 4.1 core context with no window, and a framebuffer in it, as a game with its own render targets has. */
final class Offscreen implements AutoCloseable {
    private static final int PLATFORM_SURFACELESS_MESA = 0x31DD;

    private final int width;
    private final int height;
    private final long display;
    private final int framebuffer;

    Offscreen(int width, int height) {
        this.width = width;
        this.height = height;
        display = openDisplay();
        eglBindAPI(EGL_OPENGL_API);
        int[] attributes = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 1, EGL_NONE};
        // The checked binding refuses the null configuration that a surfaceless context takes.
        long context = JNI.callPPPPP(display, 0L, 0L, attributes, EGL.getCapabilities().eglCreateContext);
        assumeTrue(context != EGL_NO_CONTEXT, "EGL offers no OpenGL 4.1; install libgl1-mesa-dri");
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
        GL.createCapabilities();
        framebuffer = glGenFramebuffers();
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
    }

    /** Draws, and fails if GL reports an error or another framebuffer is left bound. */
    Picture draw(Renderer renderer, Camera camera, Overlay... overlays) {
        // A pixel that the renderer fails to cover stays magenta.
        glClearBufferfv(GL_COLOR, 0, new float[] {1, 0, 1, 1});
        renderer.draw(camera, width, height, Set.of(overlays));
        int[] pixels = new int[width * height];
        glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        assertEquals(GL_NO_ERROR, glGetError());
        assertEquals(framebuffer, glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING));
        return new Picture(width, height, pixels, camera);
    }

    @Override
    public void close() {
        GL.setCapabilities(null);
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglTerminate(display);
    }

    private static long openDisplay() {
        assumeTrue(Platform.get() == Platform.LINUX, "surfaceless EGL needs Linux");
        long function;
        try {
            function = EGL.getCapabilities().eglGetPlatformDisplay;
        } catch (LinkageError e) {
            return abort("EGL is missing; install libegl1");
        }
        assumeTrue(function != 0, "EGL is older than 1.5");
        long display = JNI.callPPP(PLATFORM_SURFACELESS_MESA, 0L, 0L, function);
        assumeTrue(
                display != EGL_NO_DISPLAY && eglInitialize(display, new int[1], new int[1]),
                "EGL has no surfaceless platform; install libegl-mesa0");
        return display;
    }

    private void attach(int attachment, int format) {
        int storage = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, storage);
        glRenderbufferStorage(GL_RENDERBUFFER, format, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, storage);
    }
}
