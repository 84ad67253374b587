package dev.spindrift.app.demo;

/** No window can be opened here. The message, meant for the user, says why and what to do instead. */
public final class DisplayException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DisplayException(String reason) {
        super(reason + " To simulate without a window, use `spindrift bake`.");
    }
}
