package dev.spindrift.app.demo;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.spindrift.app.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The {@code demo} command in a JVM of its own, in a folder of its own, as a user starts it. */
final class DemoProcess implements AutoCloseable {
    /** Only a hung demo takes this long. */
    static final int PATIENCE_SECONDS = 120;

    private final Path log;
    private final Process process;

    /** It sees no display but that which {@code environment} names. */
    DemoProcess(Path folder, String scene, Map<String, String> environment) throws IOException {
        Files.writeString(folder.resolve("scene.toml"), scene);
        log = folder.resolve("log.txt");
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // Over so short a run, the optimising compiler costs more than it saves.
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "demo",
                "scene.toml");
        command.environment().remove("DISPLAY");
        command.environment().remove("WAYLAND_DISPLAY");
        // Mesa then prints each GL error.
        command.environment().put("MESA_DEBUG", "1");
        command.environment().putAll(environment);
        process = command.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Waits for it to end. */
    int exitStatus() throws InterruptedException {
        assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "the demo did not end");
        return process.exitValue();
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
