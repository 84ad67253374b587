package dev.spindrift.interop;

/** Where the solver runs. This version has a CPU back end only. */
public enum Device {
    /** The fastest that this machine offers. */
    AUTO,
    CPU,
    CUDA;

    /**
     * The device that this choice comes to on this machine; never {@code AUTO}.
     *
     * @throws DeviceException if it was asked for by name and cannot be used
     */
    public Device resolve() throws DeviceException {
        if (this == CUDA) {
            throw new DeviceException("this version of Spindrift has no CUDA back end; use --device cpu or auto");
        }
        return CPU;
    }
}
