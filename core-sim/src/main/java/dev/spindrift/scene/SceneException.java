package dev.spindrift.scene;

/** A scene that cannot be used. The message is for users: the place, the key, the cause and the remedy. */
public final class SceneException extends Exception {
    private static final long serialVersionUID = 1;

    public SceneException(String message) {
        super(message);
    }
}
