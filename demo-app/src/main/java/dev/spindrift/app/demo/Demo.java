package dev.spindrift.app.demo;

import static org.lwjgl.glfw.GLFW.glfwGetTime;

import dev.spindrift.frame.Frame;
import dev.spindrift.renderer.Overlay;
import dev.spindrift.renderer.Renderer;
import dev.spindrift.scene.Scene;

/** A scene in a window, with its first boat steered from the keyboard. */
public final class Demo {
    /** Between changes of the numbers on show, in seconds. */
    private static final double REFRESH_PERIOD = 0.25;

    private final Window window;
    private final SolverThread solver;
    private final ChaseCamera camera;
    private final Controls controls;
    private final Readings readings;
    private final Panel panel = new Panel();

    private Demo(Scene scene, Window window, SolverThread solver, Helm helm) {
        this.window = window;
        this.solver = solver;
        camera = new ChaseCamera(scene);
        controls = new Controls(window, helm, solver, camera);
        if (scene.ocean().isEmpty()) {
            // The boxes are then real walls.
            controls.overlays().add(Overlay.DOMAIN_BOXES);
        }
        readings = new Readings(scene.time().fps());
    }

    /**
     * Runs until the user quits, whatever the scene's duration. Call it on the main thread, as GLFW requires.
     *
     * @param threads how many the solver may use
     * @throws DisplayException if there is no display, or it lacks OpenGL 4.1
     * @throws dev.spindrift.simulation.SolverException if the solver fails; the window is closed first
     */
    public static void run(Scene scene, int threads) {
        Helm helm = new Helm();
        // The window opens first, so that a missing display is told at once, and closes first, so that Esc is prompt.
        Window window = new Window();
        try (SolverThread solver = new SolverThread(scene, threads, helm);
                window) {
            Demo demo = new Demo(scene, window, solver, helm);
            try (Renderer renderer = new Renderer(scene);
                    Gui gui = new Gui(window)) {
                demo.loop(renderer, gui);
            }
        }
    }

    private void loop(Renderer renderer, Gui gui) {
        double drawn = glfwGetTime();
        double refreshed = Double.NEGATIVE_INFINITY;
        for (window.pollEvents(); window.isOpen(); window.pollEvents()) {
            double now = glfwGetTime();
            takeFrame(renderer);
            if (now - refreshed >= REFRESH_PERIOD) {
                panel.refresh(readings, solver.isPaused());
                window.showStatus(readings.status(solver.isPaused()));
                refreshed = now;
            }
            if (window.isVisible()) {
                renderer.draw(camera.advance(now - drawn), window.width(), window.height(), controls.overlays());
                gui.draw(panel);
                controls.setMouseIsFree(!gui.wantsMouse());
                window.present();
                drawn = now;
            }
        }
    }

    private void takeFrame(Renderer renderer) {
        Frame frame = solver.poll();
        if (frame != null) {
            renderer.upload(frame);
            camera.follow(frame);
            readings.add(frame);
        }
    }
}
