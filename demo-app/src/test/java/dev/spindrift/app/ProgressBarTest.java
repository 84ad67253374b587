package dev.spindrift.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private double now;

    @Test
    void aLogGetsAPlainLineEveryTenSeconds() {
        assertEquals(
                List.of("45%  frame 9/20  11 s left", "95%  frame 19/20  1 s left", "Baked frames 0 to 20 in 21 s"),
                run(false, 20, 20, frame -> 1).lines().toList());
    }

    @Test
    void aTerminalGetsOneLineThatRedrawsItself() {
        String shown = run(true, 2, 2, frame -> 90);
        assertTrue(shown.contains("\r[#############-------------] 50%  frame 1/2  1 min 30 s left "), shown);
        assertEquals(shown.length() - 1, shown.indexOf('\n'));
    }

    @Test
    void timeLeftForgetsASlowStart() {
        String shown = run(false, 1008, 8, frame -> frame < 3 ? 500 : 10);
        assertTrue(shown.contains("frame 8/1008  2 h 46 min left"), shown);
    }

    @Test
    void aBakeThatStopsSaysWhichFramesAreWhole() {
        assertEquals(
                "Stopped after 4 s; frames 0 to 3 of 20 are whole",
                run(false, 20, 3, frame -> 1).strip());
    }

    private String run(boolean terminal, int lastFrame, int reached, IntToDoubleFunction seconds) {
        StringWriter shown = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(shown), lastFrame, terminal, () -> now)) {
            for (int frame = 0; frame <= reached; frame++) {
                now += seconds.applyAsDouble(frame);
                bar.finished(frame);
            }
        }
        return shown.toString();
    }
}
