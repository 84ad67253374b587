package dev.spindrift.app;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Makes Ctrl-C wait for the frame that is being written, and then say how far the bake got. */
final class Interruption implements AutoCloseable {
    private final Semaphore disk = new Semaphore(1, true);
    private final Thread hook;

    Interruption(ProgressBar progress) {
        // The hook keeps the permit, so that no frame is begun while the JVM exits.
        hook = new Thread(() -> {
            disk.acquireUninterruptibly();
            progress.close();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    void holdOffDuring(Writing writing) throws IOException {
        disk.acquireUninterruptibly();
        try {
            writing.run();
        } finally {
            disk.release();
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException expected) {
            // The JVM is already exiting, and the hook is running.
        }
    }

    /** Work that must not be cut short. */
    interface Writing {
        void run() throws IOException;
    }
}
