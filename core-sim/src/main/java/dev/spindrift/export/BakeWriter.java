package dev.spindrift.export;

import dev.spindrift.frame.Frame;
import dev.spindrift.frame.ParticleSelection;
import dev.spindrift.scene.LoadedScene;
import dev.spindrift.scene.Scene;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Writes a bake's folder, frame by frame; docs/baking.md describes the files. However the bake ends, the frames already
 * written stay whole. The message of every {@code IOException} is for users.
 */
public final class BakeWriter implements Closeable {
    private final Path path;
    private final Scene scene;
    private final BakeFolder folder;
    private final Tables tables;

    private BakeWriter(Path path, Scene scene, BakeFolder folder) {
        this.path = path;
        this.scene = scene;
        this.folder = folder;
        tables = new Tables(scene);
    }

    /**
     * Refuses a folder as {@link #open} would, but writes nothing, so it can come before a long set-up.
     *
     * @throws FolderTakenException if baking there would lose something
     */
    public static void check(Path path, boolean overwrite) throws IOException {
        try {
            BakeFolder.check(path, overwrite);
        } catch (IOException e) {
            throw explained(path, e);
        }
    }

    /**
     * Starts a bake.
     *
     * @param overwrite whether to remove an earlier bake's files; no others are ever touched
     * @param programVersion for the manifest
     * @throws FolderTakenException if baking there would lose something
     */
    public static BakeWriter open(Path path, LoadedScene scene, boolean overwrite, String programVersion)
            throws IOException {
        BakeWriter writer = null;
        try {
            BakeFolder folder = BakeFolder.claim(path, overwrite, Manifest.text(scene, programVersion));
            writer = new BakeWriter(path, scene.scene(), folder);
            writer.tables.create(folder);
            return writer;
        } catch (IOException e) {
            if (writer != null) {
                writer.close();
            }
            throw explained(path, e);
        }
    }

    /** Whether the frame of this index must hold the ocean's mesh. */
    public boolean needsOcean(int index) {
        return scene.ocean().isPresent() && hasGeometry(index);
    }

    /** The particles that the frame of this index must hold. */
    public ParticleSelection neededParticles(int index) {
        if (storesParticles(index)) {
            return scene.output().particles();
        }
        return isLast(index) && scene.ocean().isEmpty() ? ParticleSelection.SURFACE : ParticleSelection.NONE;
    }

    /** Writes the next frame, and with the last one the preview. */
    public void write(Frame frame) throws IOException {
        try {
            if (needsOcean(frame.index)) {
                Path file = folder.frameFile(BakeFolder.OCEAN, frame.index);
                AtomicFile.write(file, out -> Ply.write(frame.ocean, frame.origin, out));
            }
            if (storesParticles(frame.index)) {
                Path file = folder.frameFile(BakeFolder.PARTICLES, frame.index);
                AtomicFile.write(file, out -> Ply.write(frame.particles, frame.origin, out));
            }
            tables.append(frame);
            if (isLast(frame.index)) {
                AtomicFile.write(preview(), Preview.draw(scene, frame)::writePng);
            }
        } catch (IOException e) {
            throw explained(path, e);
        }
    }

    /** Where the picture is, once the last frame is written. */
    public Path preview() {
        return folder.file(BakeFolder.PREVIEW);
    }

    @Override
    public void close() throws IOException {
        try (folder) {
            tables.close();
        }
    }

    private boolean storesParticles(int index) {
        return hasGeometry(index)
                && !scene.domains().isEmpty()
                && scene.output().particles() != ParticleSelection.NONE;
    }

    private boolean hasGeometry(int index) {
        return index % scene.output().every() == 0 || isLast(index);
    }

    private boolean isLast(int index) {
        return index == scene.time().lastFrame();
    }

    private static IOException explained(Path path, IOException cause) {
        if (cause instanceof FolderTakenException) {
            return cause;
        }
        String reason = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            reason += ": permission denied";
        } else if (cause instanceof NoSuchFileException) {
            reason += ": no such file or folder";
        } else if (cause instanceof FileSystemException bare && bare.getReason() == null) {
            reason += ": something else is in its place";
        }
        return new IOException(
                "cannot write the bake in " + path + " (" + reason
                        + "); check the folder's free space and permissions, or choose another with --out",
                cause);
    }
}
