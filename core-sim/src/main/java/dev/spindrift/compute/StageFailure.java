package dev.spindrift.compute;

/** A solver stage cannot go on. The message gives the cause and what to try. */
public final class StageFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Stage stage;

    public StageFailure(Stage stage, String message) {
        super(message);
        this.stage = stage;
    }

    public Stage stage() {
        return stage;
    }
}
