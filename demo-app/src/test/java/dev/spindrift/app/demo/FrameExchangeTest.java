package dev.spindrift.app.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.spindrift.frame.Frame;
import org.junit.jupiter.api.Test;

class FrameExchangeTest {
    private final FrameExchange frames = new FrameExchange(() -> new Frame(0, 0, 0));

    @Test
    void theReaderGetsTheNewestFrameOnce() {
        assertNull(frames.take());
        publish(1);
        publish(2);
        assertEquals(2, frames.take().index);
        assertNull(frames.take());
    }

    @Test
    void theWriterNeverFillsTheFrameThatTheReaderHolds() {
        publish(1);
        Frame held = frames.take();
        for (int index = 2; index < 8; index++) {
            publish(index);
            assertEquals(1, held.index);
        }
    }

    private void publish(int index) {
        frames.draft().index = index;
        frames.publish();
    }
}
