package dev.spindrift.interop;

/** A compute device cannot be used. The message is for users, and names the cause and the remedy. */
public final class DeviceException extends Exception {
    private static final long serialVersionUID = 1;

    DeviceException(String message) {
        super(message);
    }
}
