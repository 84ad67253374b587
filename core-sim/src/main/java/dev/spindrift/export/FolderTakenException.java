package dev.spindrift.export;

import java.io.IOException;

/** A bake may not go into a folder, since something would be lost. The message names the cause and the remedy. */
public final class FolderTakenException extends IOException {
    private static final long serialVersionUID = 1;

    FolderTakenException(String message) {
        super(message);
    }
}
