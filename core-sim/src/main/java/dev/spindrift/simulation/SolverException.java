package dev.spindrift.simulation;

import dev.spindrift.compute.StageFailure;

/** The solver cannot go on. The message names the frame, the stage and what to try. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SolverException(int frame, StageFailure cause) {
        super(
                "Frame " + frame + " failed in the stage \"" + cause.stage().label() + "\": " + cause.getMessage()
                        + ".",
                cause);
    }
}
