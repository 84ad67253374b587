package dev.spindrift.compute;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * The threads that run passes, the caller's among them.
 *
 * <p>A step has hundreds of passes that last microseconds, and must leave no garbage. An executor would allocate for
 * each and take longer to wake than the pass lasts, so these threads spin briefly between passes before they sleep.
 */
public final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 200_000;

    private final Thread[] threads;
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger sleepers = new AtomicInteger();
    private volatile boolean closed;
    private volatile Throwable failure;

    // Published by the write to `unclaimed`, and stable while any claimed chunk is unfinished.
    private Pass pass;
    private int items;
    private int grain;
    private int chunks;

    public Workers(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("The thread count is " + count + "; give 1 or more.");
        }
        threads = new Thread[count - 1];
        for (int i = 0; i < threads.length; i++) {
            int worker = i + 1;
            threads[i] = new Thread(() -> serve(worker), "spindrift-" + worker);
            threads[i].setDaemon(true);
            threads[i].start();
        }
    }

    public int count() {
        return threads.length + 1;
    }

    /** Runs items 0 to {@code itemCount - 1}, handing them out {@code chunkSize} at a time, and waits for them. */
    public void run(int itemCount, int chunkSize, Pass body) {
        if (threads.length == 0 || itemCount <= chunkSize) {
            for (int item = 0; item < itemCount; item++) {
                body.run(item, 0);
            }
            return;
        }
        pass = body;
        items = itemCount;
        grain = chunkSize;
        chunks = (itemCount + chunkSize - 1) / chunkSize;
        unfinished.set(chunks);
        unclaimed.set(chunks);
        if (sleepers.get() > 0) {
            wake();
        }
        drain(0);
        for (int spins = 0; unfinished.get() > 0; spins++) {
            pause(spins);
        }
        rethrow();
    }

    private static void pause(int spins) {
        if (spins % 256 == 255) {
            Thread.yield(); // The thread that we wait for may need this core.
        } else {
            Thread.onSpinWait();
        }
    }

    private void rethrow() {
        Throwable thrown = failure;
        if (thrown != null) {
            failure = null;
            if (thrown instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) thrown;
        }
    }

    private void drain(int worker) {
        for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
            if (unclaimed.compareAndSet(left, left - 1)) {
                runChunk(chunks - left, worker);
            }
        }
    }

    private void runChunk(int chunk, int worker) {
        try {
            Pass body = pass;
            int end = Math.min(items, (chunk + 1) * grain);
            for (int item = chunk * grain; item < end; item++) {
                body.run(item, worker);
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            unfinished.decrementAndGet();
        }
    }

    private void serve(int worker) {
        while (!closed) {
            drain(worker);
            long idleSince = System.nanoTime();
            for (int spins = 0; unclaimed.get() == 0 && System.nanoTime() - idleSince < SPIN_NANOS; spins++) {
                pause(spins);
            }
            if (unclaimed.get() == 0) {
                sleepers.incrementAndGet();
                if (unclaimed.get() == 0 && !closed) {
                    LockSupport.park(this);
                }
                sleepers.decrementAndGet();
            }
        }
    }

    private void wake() {
        for (Thread thread : threads) {
            LockSupport.unpark(thread);
        }
    }

    @Override
    public void close() {
        closed = true;
        wake();
    }
}
