package dev.spindrift.app.demo;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spindrift.assets.AssimpLoader;
import dev.spindrift.scene.Scene;
import dev.spindrift.scene.SceneException;
import dev.spindrift.scene.SceneReader;
import dev.spindrift.simulation.SolverException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SolverThreadTest {
    @Test
    @Timeout(DemoProcess.PATIENCE_SECONDS)
    void aSolverFailureIsThrownOnTheWindowsThread() throws SceneException {
        Scene pool = new SceneReader(new AssimpLoader())
                .read("pool", DemoTest.POOL, List.of())
                .scene();
        Scene unsolvable = new Scene(
                pool.time(),
                Double.NaN,
                pool.density(),
                pool.ocean(),
                pool.boats(),
                pool.domains(),
                pool.waves(),
                pool.water(),
                pool.probes(),
                pool.output(),
                pool.flip(),
                pool.coupling());

        try (SolverThread solver = new SolverThread(unsolvable, 1, new Helm())) {
            assertThrows(SolverException.class, () -> {
                while (true) {
                    solver.poll();
                    Thread.sleep(10);
                }
            });
        }
    }
}
