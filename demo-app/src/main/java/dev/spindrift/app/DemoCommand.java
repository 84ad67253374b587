package dev.spindrift.app;

import dev.spindrift.app.demo.Demo;
import dev.spindrift.scene.SceneException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code spindrift demo}. */
@Command(
        name = "demo",
        description = "Runs a scene in a window. W A S D or the arrows steer, and Esc quits.",
        footer = {
            "",
            "Examples:",
            "  spindrift demo",
            "  spindrift demo --set boat.hull=tug.obj",
            "  spindrift demo --set domain.cell=0.4      coarser, for a slow machine"
        })
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SCENE",
            arity = "0..1",
            defaultValue = "demo",
            description = "A TOML file, or a built-in scene: demo (the default) or wake.")
    private String sceneArgument;

    @Mixin
    private SceneOptions options;

    @Override
    public Integer call() throws SceneException {
        try {
            Demo.run(options.load(sceneArgument).scene(), options.threads());
            return 0;
        } catch (OutOfMemoryError e) {
            return Failures.outOfMemory(spec.commandLine().getErr());
        }
    }
}
