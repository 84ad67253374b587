package dev.spindrift.geometry;

import java.io.IOException;
import java.nio.file.Path;

/** Reads mesh files. It is an interface so that the solver needs no native importer. */
public interface MeshLoader {
    /**
     * Returns all of a file's triangles as one mesh, in the file's own units and axes.
     *
     * @throws IOException with a message for users, which names the cause and the remedy
     */
    TriangleMesh load(Path file) throws IOException;
}
