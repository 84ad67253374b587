package dev.spindrift.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.spindrift.frame.Frame;
import dev.spindrift.frame.ParticleSelection;
import dev.spindrift.scene.SceneException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BakeWriterTest {
    @TempDir
    Path folder;

    @Test
    void geometryIsWrittenEverySoManyFramesAndAtTheLastButRowsForAll() throws IOException, SceneException {
        bake(5, false);
        assertEquals(
                "boats.csv manifest.toml ocean/00000.ply ocean/00003.ply ocean/00004.ply particles/00000.ply"
                        + " particles/00003.ply particles/00004.ply preview.png probes.csv stats.csv",
                listing());
        for (String table : List.of("boats.csv", "probes.csv", "stats.csv")) {
            assertEquals(6, lines(table).size());
        }
    }

    @Test
    void rowsAreOnDiskAtOnceWithQuotedNamesAndTheSameDigitsInAnyLocale() throws IOException, SceneException {
        Frame frame = SampleBake.frame(3, (x, z) -> 0);
        frame.probes[0] = -0.125;
        frame.probes[1] = Double.NaN;
        frame.boats.get(0).pose.position.set(50_000.001, 0, 2);
        frame.boats.get(0).pose.velocity.set(3, 4, 5);
        frame.boats.get(0).force.set(1e8, 1.5e-12, -6);
        frame.particleCount = 3_000_000_000L;
        frame.triangleCount = 1234;
        frame.volume = 4000.5;
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try (BakeWriter writer = open(false)) {
            writer.write(frame);
            assertEquals(List.of("time,\"a,b\",dry", "0.75,-0.125,"), lines("probes.csv"));
            assertEquals(
                    List.of(
                            "time,name,x,y,z,qw,qx,qy,qz,vx,vy,vz,fx,fy,fz",
                            "0.75,\"Tug, \"\"the\"\" ø\",50000.001,0,2,1,0,0,0,3,4,5,100000000,1.5E-12,-6"),
                    lines("boats.csv"));
            assertEquals(
                    "3,0.75,0,0,0,0,0,0,3000000000,1234,4000.5",
                    lines("stats.csv").get(1));
            assertTrue(listing().contains("ocean/00003.ply"));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aTankThatStoresNoParticlesStillAsksForThemForItsPreview() throws IOException, SceneException {
        String tank = "time.duration = 1\ndomain = [{ min = [0, -1, 0], max = [1, 1, 1], cell = 0.1 }]";
        try (BakeWriter writer = BakeWriter.open(folder, SampleBake.read(tank, "output.particles=none"), false, "1")) {
            assertFalse(writer.needsOcean(0));
            assertEquals(ParticleSelection.NONE, writer.neededParticles(23));
            assertEquals(ParticleSelection.SURFACE, writer.neededParticles(24));
        }
    }

    @Test
    void theManifestIsTheSceneAsBaked() throws IOException, SceneException {
        bake(1, false, "boat.speed=2.5");
        String manifest = Files.readString(folder.resolve("manifest.toml"));
        assertEquals(
                SampleBake.scene("boat.speed=2.5").toml(),
                SampleBake.read(manifest).toml());
        assertEquals(1, Manifest.formatOf(manifest).orElseThrow());
    }

    @Test
    void aBakeIsNotOverwrittenUnasked() throws IOException, SceneException {
        bake(2, false);
        String before = listing();
        assertRefused("--overwrite", false);
        assertEquals(before, listing());
        assertEquals(3, lines("stats.csv").size());
    }

    @Test
    void overwritingRemovesAllOfTheOldBakeAndNothingElse() throws IOException, SceneException {
        bake(5, false);
        for (String name : List.of("notes.txt", "ocean/00003 edited.ply", "ocean/00007.ply.part")) {
            Files.writeString(folder.resolve(name), "x");
        }
        bake(1, true, "output.particles=none");
        assertEquals(
                "boats.csv manifest.toml notes.txt ocean/00000.ply ocean/00003 edited.ply probes.csv stats.csv",
                listing());
    }

    @ParameterizedTest
    @ValueSource(strings = {"stats.csv", "manifest.toml", "ocean", "particles/00001.ply"})
    void somebodyElsesFileIsNeverReplacedEvenWhenOverwriting(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), "mine = 1");
        assertRefused("move it", true);
        assertEquals(name, listing());
        assertEquals(List.of("mine = 1"), lines(name));
    }

    @Test
    void aNewerVersionsBakeIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("manifest.toml"), "[bake]\nformat = 2");
        assertRefused("newer", true);
    }

    @Test
    void twoBakesCannotShareAFolder() throws IOException, SceneException {
        try (BakeWriter first = open(false)) {
            assertRefused("another bake", true);
            first.write(SampleBake.frame(0, (x, z) -> 0));
        }
        assertEquals(2, lines("stats.csv").size());
    }

    @Test
    void aFailedWriteIsExplainedAndLeavesEarlierFramesWhole() throws IOException, SceneException {
        try (BakeWriter writer = open(false)) {
            writer.write(SampleBake.frame(0, (x, z) -> 0));
            Files.createDirectories(folder.resolve("ocean/00003.ply/blocked"));
            IOException error = assertThrows(IOException.class, () -> writer.write(SampleBake.frame(3, (x, z) -> 0)));
            assertTrue(error.getMessage().contains("00003.ply")
                    && error.getMessage().contains("free space"));
        }
        assertEquals("boats.csv manifest.toml ocean/00000.ply particles/00000.ply probes.csv stats.csv", listing());
        assertEquals(2, lines("stats.csv").size());
    }

    private void assertRefused(String words, boolean overwrite) {
        assertThrows(FolderTakenException.class, () -> BakeWriter.check(folder, overwrite));
        String message =
                assertThrows(FolderTakenException.class, () -> open(overwrite)).getMessage();
        assertTrue(message.contains(words), message);
    }

    private BakeWriter open(boolean overwrite, String... overrides) throws IOException, SceneException {
        return BakeWriter.open(folder, SampleBake.scene(overrides), overwrite, "1.0");
    }

    private void bake(int frames, boolean overwrite, String... overrides) throws IOException, SceneException {
        try (BakeWriter writer = open(overwrite, overrides)) {
            for (int index = 0; index < frames; index++) {
                writer.write(SampleBake.frame(index, (x, z) -> 0));
            }
        }
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name));
    }

    private String listing() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return String.join(
                    " ",
                    files.filter(Files::isRegularFile)
                            .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                            .sorted()
                            .toList());
        }
    }
}
