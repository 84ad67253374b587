package dev.spindrift.app.demo;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_B;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;

import dev.spindrift.renderer.Overlay;
import java.util.EnumSet;
import java.util.Set;

/** What the keys and the mouse do. They are read by callback, so a press shorter than a frame still counts. */
final class Controls {
    /** Each input beside its effect. */
    static final String HELP = """
            W S  Up Down     faster, slower
            A D  Left Right  port, starboard
            drag, scroll     look round, zoom
            F, B             wireframe, boxes
            Space, Esc       pause, quit""";

    private static final double RADIANS_PER_PIXEL = 0.005;
    private static final double ZOOM_PER_NOTCH = 0.9;

    private final Set<Overlay> overlays = EnumSet.noneOf(Overlay.class);
    private final Helm helm;
    private final SolverThread solver;
    private final ChaseCamera camera;
    private boolean mouseIsFree = true;
    private boolean dragging;
    private double cursorX;
    private double cursorY;

    Controls(Window window, Helm helm, SolverThread solver, ChaseCamera camera) {
        this.helm = helm;
        this.solver = solver;
        this.camera = camera;
        long handle = window.handle();
        glfwSetKeyCallback(handle, (source, key, scancode, action, mods) -> key(source, key, action));
        glfwSetMouseButtonCallback(
                handle, (source, button, action, mods) -> dragging = action == GLFW_PRESS && mouseIsFree);
        glfwSetCursorPosCallback(handle, (source, x, y) -> cursor(x, y));
        glfwSetScrollCallback(handle, (source, x, y) -> camera.zoom(mouseIsFree ? Math.pow(ZOOM_PER_NOTCH, y) : 1));
    }

    Set<Overlay> overlays() {
        return overlays;
    }

    /** The mouse moves the camera only while the panel has no use for it. */
    void setMouseIsFree(boolean free) {
        mouseIsFree = free;
    }

    private void key(long window, int key, int action) {
        helm.key(key, action != GLFW_RELEASE);
        if (action == GLFW_PRESS) {
            switch (key) {
                case GLFW_KEY_ESCAPE -> glfwSetWindowShouldClose(window, true);
                case GLFW_KEY_SPACE -> solver.togglePause();
                case GLFW_KEY_F -> toggle(Overlay.WIREFRAME);
                case GLFW_KEY_B -> toggle(Overlay.DOMAIN_BOXES);
                default -> {}
            }
        }
    }

    private void toggle(Overlay overlay) {
        if (!overlays.remove(overlay)) {
            overlays.add(overlay);
        }
    }

    private void cursor(double x, double y) {
        if (dragging) {
            camera.orbit(RADIANS_PER_PIXEL * (cursorX - x), RADIANS_PER_PIXEL * (y - cursorY));
        }
        cursorX = x;
        cursorY = y;
    }
}
