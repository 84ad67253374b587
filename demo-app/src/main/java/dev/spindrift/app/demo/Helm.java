package dev.spindrift.app.demo;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import java.util.Optional;

/** The steering keys, pressed on the window's thread and read on the solver's. */
final class Helm {
    /** In pairs: ahead, astern, to port, to starboard. A key's place here is its bit in the masks. */
    private static final int[] KEYS = {
        GLFW_KEY_W, GLFW_KEY_UP, GLFW_KEY_S, GLFW_KEY_DOWN, GLFW_KEY_A, GLFW_KEY_LEFT, GLFW_KEY_D, GLFW_KEY_RIGHT
    };

    private int held;
    private int pressedSinceRead;
    private boolean taken;

    /** Notes a key going down or up. Keys that do not steer are ignored. */
    synchronized void key(int key, boolean down) {
        for (int i = 0; i < KEYS.length; i++) {
            if (KEYS[i] == key) {
                held = down ? held | 1 << i : held & ~(1 << i);
                pressedSinceRead |= held;
                taken |= down;
            }
        }
    }

    /**
     * The order for the next step, in which even a key that has been let go since the last one counts. Empty until a
     * key is first pressed, so that the boat keeps its scene's course.
     */
    synchronized Optional<Order> read() {
        int keys = held | pressedSinceRead;
        pressedSinceRead = 0;
        return taken
                ? Optional.of(new Order(pair(keys, 0) - pair(keys, 1), pair(keys, 2) - pair(keys, 3)))
                : Optional.empty();
    }

    private static int pair(int keys, int index) {
        return Integer.signum(keys >> 2 * index & 3);
    }

    /** Each is -1, 0 or 1; a positive rudder turns to port. */
    record Order(int throttle, int rudder) {}
}
