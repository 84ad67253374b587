package dev.spindrift.app;

import dev.spindrift.export.BakeWriter;
import dev.spindrift.frame.Frame;
import dev.spindrift.interop.Device;
import dev.spindrift.interop.DeviceException;
import dev.spindrift.scene.LoadedScene;
import dev.spindrift.scene.SceneException;
import dev.spindrift.simulation.Simulation;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code spindrift bake}. */
@Command(
        name = "bake",
        description = "Simulates a scene with no display, and writes its frames to a folder.",
        footer = {
            "",
            "Examples:",
            "  spindrift bake wake",
            "  spindrift bake wake --set boat.hull=tug.obj --out bakes/tug",
            "  spindrift bake harbour.toml --set domain.cell=0.1 --overwrite",
            "",
            "docs/scenes.md lists a scene's keys, and docs/baking.md the files."
        })
final class BakeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE", description = "A TOML file, or a built-in scene: wake or demo.")
    private String sceneArgument;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write; bakes/NAME by default.")
    private Path out;

    @Mixin
    private SceneOptions options;

    @Option(names = "--device", paramLabel = "auto|cpu|cuda", description = "Where to solve; auto by default.")
    private Device device = Device.AUTO;

    @Option(names = "--overwrite", description = "Replaces an earlier bake in the folder. Other files stay.")
    private boolean overwrite;

    @Override
    public Integer call() throws SceneException, DeviceException, IOException {
        Device chosen = device.resolve();
        LoadedScene scene = options.load(sceneArgument);
        Path folder = out != null ? out : Path.of("bakes", scene.name());
        BakeWriter.check(folder, overwrite);

        PrintWriter err = spec.commandLine().getErr();
        int threads = options.threads();
        err.println("Baking " + scene.name() + " into " + folder + " on " + threads + " " + chosen
                + (threads == 1 ? " thread" : " threads"));
        try {
            spec.commandLine().getOut().println(bake(scene, folder, err));
            return 0;
        } catch (OutOfMemoryError e) {
            return Failures.outOfMemory(err);
        }
    }

    /** Returns the path of the picture. */
    private Path bake(LoadedScene scene, Path folder, PrintWriter err) throws IOException {
        int lastFrame = scene.scene().time().lastFrame();
        try (ProgressBar progress = ProgressBar.open(err, lastFrame);
                Simulation simulation = new Simulation(scene.scene(), options.threads());
                BakeWriter writer = BakeWriter.open(folder, scene, overwrite, Version.number());
                Interruption interruption = new Interruption(progress)) {
            Frame frame = simulation.newFrame();
            for (int index = 0; index <= lastFrame; index++) {
                if (index > 0) {
                    simulation.advance();
                }
                simulation.read(frame, writer.needsOcean(index), writer.neededParticles(index));
                interruption.holdOffDuring(() -> {
                    writer.write(frame);
                    progress.finished(frame.index);
                });
            }
            return writer.preview();
        }
    }
}
