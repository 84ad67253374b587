package dev.spindrift.app.demo;

import dev.spindrift.frame.Frame;
import dev.spindrift.frame.ParticleSelection;
import dev.spindrift.scene.Scene;
import dev.spindrift.simulation.Simulation;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;

/** Sets a scene up and steps it, no faster than the clock, away from the window's thread. */
final class SolverThread implements AutoCloseable {
    private final Scene scene;
    private final Helm helm;
    private final FrameExchange frames;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Thread thread;
    private volatile boolean paused;
    private volatile boolean closed;

    SolverThread(Scene scene, int threads, Helm helm) {
        this.scene = scene;
        this.helm = helm;
        frames = new FrameExchange(() -> new Frame(
                scene.boats().size(), scene.domains().size(), scene.probes().size()));
        thread = new Thread(() -> run(threads), "spindrift-solver");
        thread.setUncaughtExceptionHandler((dying, failure) -> ended.completeExceptionally(failure));
        thread.start();
    }

    /** The newest frame, or null if none is new. If the solver has failed, throws what it threw. */
    Frame poll() {
        try {
            ended.getNow(null);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
        return frames.take();
    }

    boolean isPaused() {
        return paused;
    }

    void togglePause() {
        paused = !paused;
        LockSupport.unpark(thread);
    }

    /** Waits for the step in hand to end. */
    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        ended.exceptionally(failure -> null).join();
    }

    private void run(int threads) {
        try (Simulation simulation = new Simulation(scene, threads)) {
            publish(simulation);
            Pacer pacer = new Pacer(Math.round(1e9 / scene.time().fps()), System.nanoTime());
            while (!closed) {
                long delay = paused ? Long.MAX_VALUE : pacer.delay(System.nanoTime());
                if (delay > 0) {
                    LockSupport.parkNanos(delay);
                } else {
                    step(simulation);
                }
            }
        }
        ended.complete(null);
    }

    private void step(Simulation simulation) {
        if (!scene.boats().isEmpty()) {
            helm.read().ifPresent(order -> simulation.steer(0, order.throttle(), order.rudder()));
        }
        simulation.advance();
        publish(simulation);
    }

    private void publish(Simulation simulation) {
        // With no ocean mesh to hide it, the water under the surface shows through the walls.
        ParticleSelection particles = scene.ocean().isPresent() ? ParticleSelection.SURFACE : ParticleSelection.ALL;
        simulation.read(frames.draft(), true, particles);
        frames.publish();
    }
}
