package dev.spindrift.app.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class HelmTest {
    private final Helm helm = new Helm();

    @Test
    void thereIsNoOrderUntilASteeringKeyIsPressed() {
        helm.key(GLFW_KEY_SPACE, true);
        helm.key(GLFW_KEY_W, false);
        assertEquals(Optional.empty(), helm.read());
    }

    @Test
    void aPressThatEndsBetweenStepsCountsForOneStep() {
        helm.key(GLFW_KEY_A, true);
        helm.key(GLFW_KEY_A, false);
        assertOrder(0, 1);
        assertOrder(0, 0);
    }

    @Test
    void anArrowStaysHeldWhenItsLetterIsLetGo() {
        helm.key(GLFW_KEY_D, true);
        helm.key(GLFW_KEY_RIGHT, true);
        helm.key(GLFW_KEY_D, false);
        assertOrder(0, -1);
        assertOrder(0, -1);
    }

    @Test
    void oppositeKeysCancel() {
        helm.key(GLFW_KEY_S, true);
        assertOrder(-1, 0);
        helm.key(GLFW_KEY_UP, true);
        assertOrder(0, 0);
    }

    private void assertOrder(int throttle, int rudder) {
        assertEquals(Optional.of(new Helm.Order(throttle, rudder)), helm.read());
    }
}
