package dev.spindrift.app.demo;

import dev.spindrift.frame.Frame;
import java.util.function.Supplier;

/** Three frames passed between one writer and one reader, so that neither waits or sees the other's half done. */
final class FrameExchange {
    private Frame writing;
    private Frame waiting;
    private Frame reading;
    private boolean fresh;

    FrameExchange(Supplier<Frame> frames) {
        writing = frames.get();
        waiting = frames.get();
        reading = frames.get();
    }

    /** The frame that the writer may fill. */
    synchronized Frame draft() {
        return writing;
    }

    /** Offers the draft, in place of any frame that the reader has not taken. */
    synchronized void publish() {
        Frame spare = waiting;
        waiting = writing;
        writing = spare;
        fresh = true;
    }

    /** The newest frame, which is the reader's until it takes another; null if there has been none since the last. */
    synchronized Frame take() {
        if (!fresh) {
            return null;
        }
        Frame spare = reading;
        reading = waiting;
        waiting = spare;
        fresh = false;
        return reading;
    }
}
