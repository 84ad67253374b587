package dev.spindrift.compute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void everyItemRunsOnceInEveryPass(int threads) {
        try (Workers workers = new Workers(threads)) {
            for (int items = 0; items < 600; items++) {
                AtomicIntegerArray runs = new AtomicIntegerArray(items);
                workers.run(items, 1 + items % 7, (item, worker) -> runs.incrementAndGet(item));
                for (int item = 0; item < items; item++) {
                    assertEquals(1, runs.get(item));
                }
            }
        }
    }

    @Test
    void aFailureReachesTheCallerAndTheWorkersGoOn() {
        RuntimeException failure = new IllegalStateException();
        try (Workers workers = new Workers(3)) {
            Pass failing = (item, worker) -> {
                if (item == 77) {
                    throw failure;
                }
            };
            assertSame(failure, assertThrows(IllegalStateException.class, () -> workers.run(100, 1, failing)));
            AtomicIntegerArray runs = new AtomicIntegerArray(1);
            workers.run(100, 1, (item, worker) -> runs.incrementAndGet(0));
            assertEquals(100, runs.get(0));
        }
    }
}
